"""What a chapter needs to declare a calculator. The engine knows no subject."""

from .calculator import Calculator, Solution, Step, Undefined
from .exercises import Problem, exercise
from .functions import (
    acos,
    asin,
    at,
    atan,
    cases,
    ceil,
    cite,
    cos,
    exp,
    floor,
    interpolate,
    let,
    ln,
    log10,
    lookup,
    maximum,
    minimum,
    name_of,
    pi,
    sin,
    sqrt,
    tan,
    tanh,
    words,
)
from .inputs import Choice, File, Flag, Number, NumberList, Rows, Text, Upload
from .numbers import format_number
from .progress import progress
from .result import Result
from .sources import ADDED, DEFINITION, GEOMETRY, RECONSTRUCTION, STATICS, Source
from .tables import Data, Row, Table, load_rows
from .terms import Like, Term, term
