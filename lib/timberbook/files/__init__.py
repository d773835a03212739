"""The one reader of tables and ground motions. It knows no chapter."""

from ..engine.inputs import SAMPLES
from .columns import Reading, Wanted, read_columns
from .grid import read_grid
from .ground_motion import GroundMotion, read_ground_motion
from .preview import Survey, survey
from .quantities import QUANTITIES
from .source import MOST_BYTES, MOST_ROWS
