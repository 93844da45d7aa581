# The coefficients of the time-dependent models, as quoted in a published study of a cantilever bridge
# (University of Oslo, 2013); the clause numbers on the sheets are from general knowledge.
status: published

# Classes S, N and R of EN 1992-1-1 stand for the slow, normal and rapid high-strength cements of Model Code 1990.
cements:
  - {s: 0.38, alpha: -1, alpha_ds1: 3, alpha_ds2: 0.13, beta_sc: 4}
  - {s: 0.25, alpha: 0, alpha_ds1: 4, alpha_ds2: 0.12, beta_sc: 5}
  - {s: 0.20, alpha: 1, alpha_ds1: 6, alpha_ds2: 0.11, beta_sc: 8}

# Classes 1, 2 and 3 of EN 1992-1-1, 3.3.2.
relaxation:
  - {c_1: 5.39, c_2: 6.7, rho_1000: 0.08}
  - {c_1: 0.66, c_2: 9.1, rho_1000: 0.025}
  - {c_1: 1.98, c_2: 8.0, rho_1000: 0.04}

# Coefficients of variation.
en1992: {creep: 0.20, shrinkage: 0.30}
mc90: {creep: 0.20, shrinkage: 0.35}
