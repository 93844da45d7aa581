gamma_c: {value: 1.4, en: partial factor for concrete, nb: materialfaktor for betong, source: "R412, 4.2", status: published}
gamma_s: {value: 1.25, en: partial factor for steel, nb: materialfaktor for armering, source: "R412, 4.2", status: published}
eps_c: {value: 1.75, unit: permille, en: strain in uniform compression, nb: tøyning ved sentrisk trykk, source: NS 3473, status: published}
eps_cu: {value: 3.5, unit: permille, en: ultimate strain, nb: bruddtøyning, source: NS 3473, status: published}
lambda: {value: 0.8, en: depth of the stress block over that of the compression zone, nb: spenningsblokkens andel av trykksonen, source: NS 3473, status: published}
k_A: {value: 100, unit: MPa, en: share of the tension bars in shear, nb: lengdearmeringens bidrag til skjærkapasiteten, source: "NS 3473, 12.3.2.1", status: published}
k_co: {value: 0.33, en: factor on the shear strength (0.3 in later editions), nb: "faktor for skjærfasthet (0,3 i senere utgaver)", source: "NS 3473, 12.3.2.1", status: published}
k_co_max: {value: 0.66, en: its upper limit (0.6 in later editions), nb: "øvre grense (0,6 i senere utgaver)", source: "NS 3473, 12.3.2.1", status: published}
k_cc: {value: 0.25, en: factor on the strut strength (0.3 in later editions), nb: "faktor for trykkbrudd (0,3 i senere utgaver)", source: "NS 3473, 12.3.2.5", status: published}
edition_2003: {value: 0, symbol: e_2003, en: "1 for the edition of 2003, and 0 for the earlier one", nb: "1 for utgaven fra 2003, og 0 for den tidligere", source: NS 3473, status: general}
k_co_2003: {value: 0.3, symbol: k_co, en: factor on the shear strength, nb: faktor for skjærfasthet, source: "NS 3473, 12.3.2.1", status: general}
k_co_max_2003: {value: 0.6, symbol: k_co_max, en: its upper limit, nb: øvre grense, source: "NS 3473, 12.3.2.1", status: general}
k_cc_2003: {value: 0.3, symbol: k_cc, en: factor on the strut strength, nb: faktor for trykkbrudd, source: "NS 3473, 12.3.2.5", status: general}
k_v_with_links: {value: 1, symbol: i_kv, en: "1 if a member with links has the size factor too, and else 0", nb: "1 hvis størrelsesfaktoren også gjelder med bøyler, ellers 0", source: "NS 3473, 12.3.2.1", status: general}
k_link_spacing: {value: 0.6, symbol: k_s, en: greatest spacing of links over the effective depth, nb: største bøyleavstand i forhold til effektiv høyde, source: NS 3473, status: general}
k_t: {value: 1.5, en: factor on the cracking stress, nb: faktor for risspenning, source: "NS 3473, table 10", status: published}
beta: {value: 0.5, en: factor for lasting or repeated load, nb: faktor for langtidslast eller gjentatt last, source: "NS 3473, 15.6.2", status: published}
k_1: {value: 0.4, en: bond factor of ribbed bars, nb: heftfaktor for kamstål, source: "NS 3473, 15.6.2", status: published}
k_w: {value: 0.2, en: factor on the least links, nb: faktor for minste skjærarmering, source: "NS 3473, 18.3.6", status: published}
