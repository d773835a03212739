"""The peer of the array benchmark: `dowel-connection` for dowels in double shear, written out by hand."""

from types import SimpleNamespace

from numpy.typing import ArrayLike

from timberbook.arrays import Floats


def dowel_connection(d: float | Floats, t_1: float | Floats, xp: SimpleNamespace) -> dict[str, ArrayLike]:
    """Every output, with the other inputs at their defaults. `xp` holds sqrt, min and where, for floats or arrays."""
    t_2, rho_k, rho_m, f_u_k, n, n_rows, a_1, k_mod, gamma_M, F_Ed = 48, 350, 420, 600, 3, 2, 60, 0.9, 1.3, 35
    f_1 = 0.082 * (1 - 0.01 * d) * rho_k
    f_2 = 0.082 * (1 - 0.01 * d) * rho_k
    beta = f_2 / f_1
    M_y = 0.3 * f_u_k * d**2.6
    F_g = f_1 * t_1 * d / 1000
    F_h = 0.5 * f_2 * t_2 * d / 1000
    root = xp.sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * M_y / (f_1 * d * t_1**2))
    F_j = 1.05 * f_1 * t_1 * d / (2 + beta) * (root - beta) / 1000
    F_k = 1.15 * xp.sqrt(2 * beta / (1 + beta)) * xp.sqrt(2 * M_y * f_1 * d) / 1000
    F = xp.min(xp.min(F_g, F_h), xp.min(F_j, F_k))
    mode = xp.where(F_g == F, "g", xp.where(F_h == F, "h", xp.where(F_j == F, "j", "k")))
    n_ef = xp.min(n, n**0.9 * (a_1 / (13 * d)) ** 0.25)
    R_k = 2 * n_rows * n_ef * F
    R_d = k_mod * R_k / gamma_M
    K_ser = rho_m**1.5 * d / 23
    a_1_min = 5 * d
    return {
        **{"f_h_1_k": f_1, "f_h_2_k": f_2, "beta": beta, "M_y_Rk": M_y, "F_g": F_g, "F_h": F_h, "F_j": F_j, "F_k": F_k},
        **{"F_v_Rk": F, "mode": mode, "n_ef": n_ef, "R_k": R_k, "F_v_Rd": k_mod * F / gamma_M, "R_d": R_d},
        **{"utilisation": F_Ed / R_d, "a_1_min": a_1_min, "spacing_ok": a_1 >= a_1_min},
        **{"K_ser": K_ser, "K_u": 2 * K_ser / 3, "K_ser_joint": 2 * n_rows * n * K_ser / 1000},
    }
