# Strengths and moduli in MPa, and the mean density in kg/m3.
- {name: C14, product: solid, fm_k: 14, ft0_k: 7.2, fc0_k: 16, fc90_k: 2.0, fv_k: 3.0,
   e: 7000, e_05: 4700, g: 440, density: 350, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C16, product: solid, fm_k: 16, ft0_k: 8.5, fc0_k: 17, fc90_k: 2.2, fv_k: 3.2,
   e: 8000, e_05: 5400, g: 500, density: 370, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C18, product: solid, fm_k: 18, ft0_k: 10, fc0_k: 18, fc90_k: 2.2, fv_k: 3.4,
   e: 9000, e_05: 6000, g: 560, density: 380, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C20, product: solid, fm_k: 20, ft0_k: 11.5, fc0_k: 19, fc90_k: 2.3, fv_k: 3.6,
   e: 9500, e_05: 6400, g: 590, density: 400, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C22, product: solid, fm_k: 22, ft0_k: 13, fc0_k: 20, fc90_k: 2.4, fv_k: 3.8,
   e: 10000, e_05: 6700, g: 630, density: 410, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C24, product: solid, fm_k: 24, ft0_k: 14.5, fc0_k: 21, fc90_k: 2.5, fv_k: 4.0,
   e: 11000, e_05: 7400, g: 690, density: 420, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C27, product: solid, fm_k: 27, ft0_k: 16.5, fc0_k: 22, fc90_k: 2.5, fv_k: 4.0,
   e: 11500, e_05: 7700, g: 720, density: 430, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C30, product: solid, fm_k: 30, ft0_k: 19, fc0_k: 24, fc90_k: 2.7, fv_k: 4.0,
   e: 12000, e_05: 8000, g: 750, density: 460, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C35, product: solid, fm_k: 35, ft0_k: 22.5, fc0_k: 25, fc90_k: 2.7, fv_k: 4.0,
   e: 13000, e_05: 8700, g: 810, density: 470, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C40, product: solid, fm_k: 40, ft0_k: 26, fc0_k: 27, fc90_k: 2.8, fv_k: 4.0,
   e: 14000, e_05: 9400, g: 880, density: 480, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C45, product: solid, fm_k: 45, ft0_k: 30, fc0_k: 29, fc90_k: 2.9, fv_k: 4.0,
   e: 15000, e_05: 10100, g: 940, density: 490, source: EN 338, status: confirmed, confirmed_in: Blueprints}
- {name: C50, product: solid, fm_k: 50, ft0_k: 33.5, fc0_k: 30, fc90_k: 3.0, fv_k: 4.0,
   e: 16000, e_05: 10700, g: 1000, density: 520, source: EN 338, status: confirmed, confirmed_in: Blueprints}
# Glued from T21 boards, with the stiffness and density of C24. The strength across the grain is from general knowledge.
- {name: T21, product: glulam, of_boards: true, fm_k: 29, ft0_k: 21, fc0_k: 25, fc90_k: 2.7, fv_k: 4.0,
   e: 11000, e_05: 7400, g: 690, density: 420, source: "EN 338, stiffness as C24", status: published}
# eurocodepy differs in the density of GL24h and the tensile strength of GL28c, so it does not confirm those two.
- {name: GL24h, product: glulam, fm_k: 24, ft0_k: 19.2, fc0_k: 24, fc90_k: 2.5, fv_k: 3.5,
   e: 11500, e_05: 9600, g: 650, density: 420, source: EN 14080, status: general}
- {name: GL28h, product: glulam, fm_k: 28, ft0_k: 22.3, fc0_k: 28, fc90_k: 2.5, fv_k: 3.5,
   e: 12600, e_05: 10500, g: 650, density: 460, source: EN 14080, status: confirmed, confirmed_in: eurocodepy}
- {name: GL30h, product: glulam, fm_k: 30, ft0_k: 24, fc0_k: 30, fc90_k: 2.5, fv_k: 3.5,
   e: 13600, e_05: 11300, g: 650, density: 480, source: EN 14080, status: confirmed, confirmed_in: eurocodepy}
- {name: GL32h, product: glulam, fm_k: 32, ft0_k: 25.6, fc0_k: 32, fc90_k: 2.5, fv_k: 3.5,
   e: 14200, e_05: 11800, g: 650, density: 490, source: EN 14080, status: confirmed, confirmed_in: eurocodepy}
- {name: GL24c, product: glulam, fm_k: 24, ft0_k: 17, fc0_k: 21.5, fc90_k: 2.5, fv_k: 3.5,
   e: 11000, e_05: 9100, g: 650, density: 400, source: EN 14080, status: confirmed, confirmed_in: eurocodepy}
- {name: GL28c, product: glulam, fm_k: 28, ft0_k: 19.5, fc0_k: 24, fc90_k: 2.5, fv_k: 3.5,
   e: 12500, e_05: 10400, g: 650, density: 420, source: EN 14080, status: general}
- {name: GL30c, product: glulam, fm_k: 30, ft0_k: 19.5, fc0_k: 24.5, fc90_k: 2.5, fv_k: 3.5,
   e: 13000, e_05: 10800, g: 650, density: 430, source: EN 14080, status: confirmed, confirmed_in: eurocodepy}
- {name: GL32c, product: glulam, fm_k: 32, ft0_k: 19.5, fc0_k: 24.5, fc90_k: 2.5, fv_k: 3.5,
   e: 13500, e_05: 11200, g: 650, density: 440, source: EN 14080, status: confirmed, confirmed_in: eurocodepy}
