gamma_c: {value: 1.5, en: partial factor for concrete, nb: materialfaktor for betong, source: "EN 1992-1-1, NA.2.4.2.4", status: published}
gamma_s: {value: 1.15, en: partial factor for steel, nb: materialfaktor for armering, source: "EN 1992-1-1, NA.2.4.2.4", status: published}
gamma_P: {value: 0.9, recommended: 1.0, en: factor on favourable prestress, nb: lastfaktor for gunstig forspenning, source: "EN 1992-1-1, NA.2.4.2.2", status: general}
gamma_P_adverse: {value: 1.1, recommended: 1.0, symbol: gamma_P, en: factor on adverse prestress, nb: lastfaktor for ugunstig forspenning, source: "EN 1992-1-1, NA.2.4.2.2", status: general}
alpha_cc: {value: 0.85, en: long-term factor in compression, nb: langtidsfaktor for trykk, source: "EN 1992-2, NA.3.1.6", status: general}
alpha_ct: {value: 0.85, recommended: 1.0, en: long-term factor in tension, nb: langtidsfaktor for strekk, source: "EN 1992-2, NA.3.1.6", status: general}
nu: {value: 0.2, en: Poisson's ratio, nb: tverrkontraksjonstall, source: "EN 1992-1-1, 3.1.3", status: published}
unit_weight: {value: 25, unit: kN/m3, symbol: gamma, en: unit weight of reinforced concrete, nb: tyngdetetthet for armert betong, source: "N400, 7.3.2", status: published}
alpha_T: {value: 1.0e-5, unit: 1/K, en: thermal expansion of concrete, nb: temperaturutvidelse for betong, source: "EN 1992-1-1, 3.1.3", status: published}
E_s: {value: 200000, unit: MPa, en: modulus of reinforcement, nb: elastisitetsmodul for armering, source: "EN 1992-1-1, 3.2.7", status: published}
E_p: {value: 195000, unit: MPa, en: modulus of prestressing strand, nb: elastisitetsmodul for spenntau, source: "EN 1992-1-1, 3.3.6", status: published}

k_shear: {value: 0.18, symbol: k_2, en: factor on the shear strength, nb: faktor for skjærfasthet, source: "EN 1992-1-1, NA.6.2.2", status: general}
k_shear_fine: {value: 0.15, recommended: 0.18, symbol: k_2, en: factor on the shear strength with aggregate under 16 mm, nb: faktor for skjærfasthet med tilslag under 16 mm, source: "EN 1992-1-1, NA.6.2.2", status: general}
k_compression: {value: 0.15, symbol: k_1, en: factor on axial compression in shear, nb: faktor for aksialtrykk ved skjær, source: "EN 1992-1-1, NA.6.2.2", status: general}
k_tension: {value: 0.3, recommended: 0.15, symbol: k_1, en: factor on axial tension in shear, nb: faktor for aksialstrekk ved skjær, source: "EN 1992-1-1, NA.6.2.2", status: general}
cot_theta_max: {value: 2.5, symbol: c_theta_max, en: greatest cot θ of the struts, nb: største cot θ for trykkdiagonalene, source: "EN 1992-1-1, NA.6.2.3", status: published}
cot_theta_tension: {value: 1.25, recommended: 2.5, symbol: c_theta_max, en: greatest cot θ under large axial tension, nb: største cot θ ved stort aksialstrekk, source: "EN 1992-1-1, NA.6.2.3", status: general}
f_ck_shear: {value: 65, recommended: 90, unit: MPa, symbol: f_ck_max, en: greatest strength that counts in shear, nb: største fasthet som regnes med for skjær, source: "EN 1992-1-1, NA.3.1.2", status: confirmed, confirmed_in: SCIA Engineer}
k_flange: {value: 0.4, symbol: k_f, en: share of the tensile strength that a flange carries without transverse bars, nb: andel av strekkfastheten som en flens tåler uten tverrarmering, source: "EN 1992-1-1, NA.6.2.4", status: general}
cot_flange_compressed: {value: 2.0, symbol: c_f_max, en: greatest cot θ in a compressed flange, nb: største cot θ i en trykkflens, source: "EN 1992-1-1, NA.6.2.4", status: general}
cot_flange_stretched: {value: 1.25, symbol: c_f_max, en: greatest cot θ in a stretched flange, nb: største cot θ i en strekkflens, source: "EN 1992-1-1, NA.6.2.4", status: general}
k_link_spacing: {value: 0.6, recommended: 0.75, symbol: k_s, en: greatest spacing of links over the effective depth, nb: største bøyleavstand i forhold til effektiv høyde, source: "EN 1992-1-1, NA.9.2.2", status: general, recommended_confirmed_in: Blueprints}
k_bent_spacing: {value: 0.6, symbol: k_s, en: factor on the greatest spacing of inclined shear steel, nb: faktor for største avstand mellom skråarmering, source: "EN 1992-1-1, NA.9.2.2", status: general, recommended_confirmed_in: Blueprints}
k_leg_spacing: {value: 0.75, symbol: k_st, en: greatest spacing of legs across over the effective depth, nb: største avstand mellom bøyleben i forhold til effektiv høyde, source: "EN 1992-1-1, NA.9.2.2", status: general, recommended_confirmed_in: Blueprints}
leg_spacing: {value: 600, unit: mm, symbol: s_t0, en: greatest spacing of legs across, nb: største avstand mellom bøyleben, source: "EN 1992-1-1, NA.9.2.2", status: general, recommended_confirmed_in: Blueprints}
rho_maximum: {value: 0.04, symbol: rho_max, en: greatest ratio of tension or compression steel, nb: største andel strekk- eller trykkarmering, source: "EN 1992-1-1, NA.9.2.1.1", status: general}

beta_interior: {value: 1.15, symbol: beta, en: moment transfer at an interior column, nb: momentoverføring ved innvendig søyle, source: "EN 1992-1-1, NA.6.4.3", status: general}
beta_edge: {value: 1.4, symbol: beta, en: moment transfer at an edge column, nb: momentoverføring ved kantsøyle, source: "EN 1992-1-1, NA.6.4.3", status: general}
beta_corner: {value: 1.5, symbol: beta, en: moment transfer at a corner column, nb: momentoverføring ved hjørnesøyle, source: "EN 1992-1-1, NA.6.4.3", status: general}
k_punching_compression: {value: 0.1, symbol: k_1, en: factor on compression in punching, nb: faktor for trykk ved gjennomlokking, source: "EN 1992-1-1, NA.6.4.4", status: general}
k_punching_face: {value: 0.4, symbol: k_0, en: factor on the strength at the column's face, nb: faktor for fasthet ved søylekant, source: "EN 1992-1-1, NA.6.4.5", status: general}
k_punching_max: {value: 1.5, symbol: k_max, en: greatest gain from punching links, nb: største økning med gjennomlokkingsarmering, source: "EN 1992-1-1, NA.6.4.5", status: general}
k_punching_links: {value: 0.08, symbol: k_w, en: factor on the least area of a punching link, nb: faktor for minste areal av gjennomlokkingsarmering, source: "EN 1992-1-1, 9.4.3", status: general}
k_punching_outer: {value: 1.0, recommended: 1.5, symbol: k_out, en: effective depths from the last links to the outer perimeter, nb: antall effektive høyder fra ytterste armering til ytre kontrollsnitt, source: "EN 1992-1-1, NA.6.4.5", status: general}

theta_0: {value: 0.005, en: basic inclination of a column, nb: grunnverdi for skjevstilling, source: "EN 1992-2, NA.5.2", status: general}
lambda_n_0: {value: 13, en: basic limit of the normalised slenderness, nb: grunnverdi for grensen for normalisert slankhet, source: "EN 1992-1-1, NA.5.8.3.1", status: published}
normalised_slenderness: {value: 1, recommended: 0, choice: true, symbol: c_lambda, en: "limit of the slenderness: 1 for the normalised one, 0 for (5.13N)", nb: "slankhetsgrense: 1 for normalisert slankhet, 0 for (5.13N)", source: "EN 1992-1-1, NA.5.8.3.1", status: published}

k_stress: {value: 0.6, symbol: k_1, en: limit of concrete stress under characteristic load, nb: grense for betongspenning ved karakteristisk last, source: "EN 1992-1-1, NA.7.2", status: general}
k_stress_creep: {value: 0.45, symbol: k_2, en: limit of concrete stress for linear creep, nb: grense for betongspenning ved lineært kryp, source: "EN 1992-1-1, NA.7.2", status: general}
k_stress_bars: {value: 0.8, symbol: k_3, en: limit of bar stress, nb: grense for armeringsspenning, source: "EN 1992-1-1, NA.7.2", status: general}
k_stress_tendons: {value: 0.75, symbol: k_5, en: limit of tendon stress, nb: grense for spenning i spennarmering, source: "EN 1992-1-1, NA.7.2", status: general}
decompression_margin: {value: 100, unit: mm, symbol: a, en: compressed concrete round a tendon, nb: trykket betong rundt en spennkabel, source: "EN 1992-2, 7.3.1", status: general}
k_crack_bond: {value: 0.8, symbol: k_1, en: bond factor of ribbed bars, nb: heftfaktor for kamstål, source: "EN 1992-1-1, 7.3.4", status: general}
k_crack_cover: {value: 3.4, symbol: k_3, en: factor on the cover in the crack spacing, nb: faktor for overdekning i rissavstanden, source: "EN 1992-1-1, NA.7.3.4", status: general}
k_crack_bars: {value: 0.425, symbol: k_4, en: factor on the bars in the crack spacing, nb: faktor for armering i rissavstanden, source: "EN 1992-1-1, NA.7.3.4", status: general}
k_t: {value: 0.4, en: tension stiffening under lasting load, nb: strekkstivhet ved langtidslast, source: "EN 1992-1-1, 7.3.4", status: general}
least_tension_zone: {value: 1, recommended: 0, choice: true, symbol: c_h, en: "effective tension zone: 1 if it reaches at least 1.5 diameters past the bars, 0 if not", nb: "effektiv strekksone: 1 hvis den går minst 1,5 diametre forbi armeringen, ellers 0", source: "EN 1992-1-1, NA.7.3.4", status: general}

k_minimum: {value: 0.26, symbol: k_min, en: factor on the least tension steel, nb: faktor for minste strekkarmering, source: "EN 1992-1-1, NA.9.2.1.1", status: published}
rho_minimum: {value: 0.0013, symbol: rho_min, en: least ratio of tension steel, nb: minste andel strekkarmering, source: "EN 1992-1-1, NA.9.2.1.1", status: published}
k_minimum_links: {value: 0.1, recommended: 0.08, symbol: k_w, en: factor on the least links, nb: faktor for minste skjærarmering, source: "EN 1992-1-1, NA.9.2.2", status: general}
k_column_force: {value: 0.5, recommended: 0.1, symbol: k_N, en: share of the axial force for the least column steel, nb: andel av aksialkraften for minste søylearmering, source: "EN 1992-1-1, NA.9.5.2", status: general, recommended_confirmed_in: Blueprints}
k_column_concrete: {value: 0.2, recommended: 1.0, symbol: k_c, en: share of the concrete's strength that caps it, nb: andel av betongens kapasitet som begrenser den, source: "EN 1992-1-1, NA.9.5.2", status: general}
rho_column: {value: 0.01, recommended: 0.002, symbol: rho_min, en: least ratio of column steel, nb: minste andel søylearmering, source: "EN 1992-1-1, NA.9.5.2", status: general, recommended_confirmed_in: Blueprints}
k_column_links: {value: 15, recommended: 20, symbol: k_s, en: greatest spacing of a column's links in bar diameters, nb: største bøyleavstand i en søyle i stangdiametre, source: "EN 1992-1-1, NA.9.5.3", status: general}
rho_column_max: {value: 0.04, symbol: rho_max, en: greatest ratio of column steel away from laps, nb: største andel søylearmering utenfor omfar, source: "EN 1992-1-1, NA.9.5.2", status: general}

k_jacking: {value: 0.8, symbol: k_1, en: limit at the jack as a share of the tensile strength, nb: grense ved jekken som andel av strekkfastheten, source: "EN 1992-1-1, NA.5.10.2.1", status: general, recommended_confirmed_in: Blueprints}
k_jacking_proof: {value: 0.9, symbol: k_2, en: limit at the jack as a share of the proof stress, nb: grense ved jekken som andel av flytegrensen, source: "EN 1992-1-1, NA.5.10.2.1", status: general, recommended_confirmed_in: Blueprints}
k_overstress: {value: 0.95, symbol: k_3, en: limit of overstressing as a share of the proof stress, nb: grense for overspenning som andel av flytegrensen, source: "EN 1992-1-1, NA.5.10.2.1", status: general}
k_anchored: {value: 0.75, symbol: k_7, en: limit after anchoring as a share of the tensile strength, nb: grense etter låsing som andel av strekkfastheten, source: "EN 1992-1-1, NA.5.10.3", status: general, recommended_confirmed_in: Blueprints}
k_anchored_proof: {value: 0.85, symbol: k_8, en: limit after anchoring as a share of the proof stress, nb: grense etter låsing som andel av flytegrensen, source: "EN 1992-1-1, NA.5.10.3", status: general, recommended_confirmed_in: Blueprints}

w_max: {value: 0.3, unit: mm, symbol: w_0, en: limit of the crack width at bars, nb: grense for rissvidden ved slakkarmering, source: "EN 1992-2, NA.7.3.1", status: general, recommended_confirmed_in: structuralcodes}
w_max_X0: {value: 0.4, recommended: 0.3, unit: mm, symbol: w_max, en: limit of the crack width at bars in class X0, nb: grense for rissvidden ved slakkarmering i klasse X0, source: "EN 1992-2, NA.7.3.1", status: general}
w_max_tendons: {value: 0.2, unit: mm, symbol: w_0, en: limit of the crack width with bonded tendons, nb: grense for rissvidden med spennarmering med heft, source: "EN 1992-2, NA.7.3.1", status: general, recommended_confirmed_in: structuralcodes}
w_max_tendons_X0: {value: 0.3, recommended: 0.2, unit: mm, symbol: w_0, en: limit of the crack width with bonded tendons in class X0, nb: grense for rissvidden med spennarmering med heft i klasse X0, source: "EN 1992-2, NA.7.3.1", status: general, recommended_confirmed_in: structuralcodes}
k_cover_max: {value: 1.3, recommended: 1.0, symbol: k_c_max, en: greatest factor for extra cover on the limit of the crack width, nb: største faktor for ekstra overdekning på grensen for rissvidden, source: "EN 1992-2, NA.7.3.1", status: general}
cracks_frequent: {value: 1, recommended: 0, choice: true, symbol: c_w, en: "crack widths in XD3 and XS3: 1 for the frequent combination, 0 for the quasi-permanent", nb: "rissvidder i XD3 og XS3: 1 for ofte forekommende kombinasjon, 0 for tilnærmet permanent", source: "EN 1992-2, NA.7.3.1", status: general}
decompression_XC: {value: 0, recommended: 1, choice: true, symbol: c_XC, en: "decompression in XC2 to XC4: 1 if it is asked for, 0 if not", nb: "trykkavlastning i XC2 til XC4: 1 hvis den kreves, ellers 0", source: "EN 1992-2, NA.7.3.1", status: general}
decompression_frequent: {value: 0, recommended: 1, choice: true, symbol: c_XD, en: "decompression in XD1, XD2, XS1 and XS2: 1 for the frequent combination, 0 for the quasi-permanent", nb: "trykkavlastning i XD1, XD2, XS1 og XS2: 1 for ofte forekommende kombinasjon, 0 for tilnærmet permanent", source: "EN 1992-2, NA.7.3.1", status: general}

k_slab_principal: {value: 3, symbol: k_s, en: greatest spacing of principal bars in slab thicknesses, nb: største senteravstand for hovedarmering i platetykkelser, source: "EN 1992-1-1, 9.3.1.1", status: general}
s_slab_principal: {value: 400, unit: mm, symbol: s_0, en: greatest spacing of principal bars in a slab, nb: største senteravstand for hovedarmering i plate, source: "EN 1992-1-1, 9.3.1.1", status: general}
k_slab_secondary: {value: 3.5, symbol: k_s, en: greatest spacing of secondary bars in slab thicknesses, nb: største senteravstand for fordelingsarmering i platetykkelser, source: "EN 1992-1-1, 9.3.1.1", status: general}
s_slab_secondary: {value: 450, unit: mm, symbol: s_0, en: greatest spacing of secondary bars in a slab, nb: største senteravstand for fordelingsarmering i plate, source: "EN 1992-1-1, 9.3.1.1", status: general}
k_slab_principal_peak: {value: 2, symbol: k_s, en: greatest spacing at the greatest moment in slab thicknesses, nb: største senteravstand ved største moment i platetykkelser, source: "EN 1992-1-1, 9.3.1.1", status: general}
s_slab_principal_peak: {value: 250, unit: mm, symbol: s_0, en: greatest spacing of principal bars at the greatest moment, nb: største senteravstand for hovedarmering ved største moment, source: "EN 1992-1-1, 9.3.1.1", status: general}
