# The combinations of EN 1990 annex A2 for bridges, in the form of a project's `rule_sets`.
# Creep, shrinkage and settlement count only where they are adverse, as they are absent at first.
# In 6.10b, xi takes the factor on a settlement down to 1 at most. XC has the same values in the Spanish annex.
EN1990:
  title: NS-EN 1990:2002+A1:2005+NA:2016
  factors:
    gamma_G_sup: {value: 1.35, description: "permanent, adverse", description_nb: "permanent, ugunstig", source: "EN 1990 table NA.A2.4(B)", status: published, recommended_confirmed_in: XC}
    gamma_G_inf: {value: 1.0, description: "permanent, favourable", description_nb: "permanent, gunstig", source: "EN 1990 table NA.A2.4(B)", status: published, recommended_confirmed_in: XC}
    xi: {value: 0.89, recommended: 0.85, description: "reduction of permanent load in 6.10b", description_nb: "reduksjon av permanent last i 6.10b", source: "EN 1990 table NA.A2.4(B)", status: published}
    gamma_P_sup: {value: 1.1, recommended: 1.0, description: "prestress, adverse", description_nb: "forspenning, ugunstig", source: "EN 1992-1-1 NA.2.4.2.2", status: general}
    gamma_P_inf: {value: 0.9, recommended: 1.0, description: "prestress, favourable", description_nb: "forspenning, gunstig", source: "EN 1992-1-1 NA.2.4.2.2", status: general}
    gamma_SH: {value: 1.0, description: "creep and shrinkage", description_nb: "kryp og svinn", source: "EN 1992-1-1 NA.2.4.2.1", status: general}
    gamma_set: {value: 1.0, recommended: 1.2, description: "settlement, adverse", description_nb: "setning, ugunstig", source: "EN 1990 table NA.A2.4(B)", status: published, recommended_confirmed_in: XC}
    gamma_traffic: {value: 1.35, description: "traffic", description_nb: "trafikk", source: "EN 1990 table NA.A2.4(B)", status: published, recommended_confirmed_in: XC}
    gamma_wind: {value: 1.6, recommended: 1.5, description: "wind", description_nb: "vind", source: "EN 1990 table NA.A2.4(B)", status: published}
    gamma_temp: {value: 1.2, recommended: 1.5, description: "temperature", description_nb: "temperatur", source: "EN 1990 table NA.A2.4(B)", status: published, recommended_confirmed_in: XC}
    gamma_friction: {value: 1.35, recommended: 1.5, description: "bearing friction", description_nb: "lagerfriksjon", source: "EN 1990 table NA.A2.4(B)", status: published}
    gamma_Q: {value: 1.5, description: "snow and other variable actions", description_nb: "snø og andre variable laster", source: "EN 1990 table NA.A2.4(B)", status: published, recommended_confirmed_in: XC}
    psi0_traffic: {value: 0.7, recommended: 0.75, description: "combination value, traffic", description_nb: "kombinasjonsverdi, trafikk", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi1_traffic: {value: 0.7, recommended: 0.75, description: "frequent value, traffic", description_nb: "ofte forekommende verdi, trafikk", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi2_traffic: {value: 0.2, recommended: 0, description: "quasi-permanent value, traffic", description_nb: "tilnærmet permanent verdi, trafikk", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi1_infq_traffic: {value: 0.8, description: "infrequent value, traffic", description_nb: "sjeldent forekommende verdi, trafikk", source: "EN 1990 table NA.A2.2", status: published}
    psi0_wind: {value: 0.7, recommended: 0.6, description: "combination value, wind", description_nb: "kombinasjonsverdi, vind", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi1_wind: {value: 0.6, recommended: 0.2, description: "frequent value, wind", description_nb: "ofte forekommende verdi, vind", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi2_wind: {value: 0, description: "quasi-permanent value, wind", description_nb: "tilnærmet permanent verdi, vind", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi1_infq_wind: {value: 0.8, recommended: 0.6, description: "infrequent value, wind", description_nb: "sjeldent forekommende verdi, vind", source: "EN 1990 table NA.A2.2", status: published}
    psi0_temp: {value: 0.7, recommended: 0.6, description: "combination value, temperature", description_nb: "kombinasjonsverdi, temperatur", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi1_temp: {value: 0.6, description: "frequent value, temperature", description_nb: "ofte forekommende verdi, temperatur", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi2_temp: {value: 0, recommended: 0.5, description: "quasi-permanent value, temperature", description_nb: "tilnærmet permanent verdi, temperatur", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi1_infq_temp: {value: 0.8, description: "infrequent value, temperature", description_nb: "sjeldent forekommende verdi, temperatur", source: "EN 1990 table NA.A2.2", status: published}
    psi0_snow: {value: 0.7, recommended: 0.8, description: "combination value, snow and other variable actions", description_nb: "kombinasjonsverdi, snø og andre variable laster", source: "EN 1990 table NA.A2.2", status: published, recommended_confirmed_in: XC}
    psi1_snow: {value: 0.6, description: "frequent value, snow and other variable actions", description_nb: "ofte forekommende verdi, snø og andre variable laster", source: "EN 1990 table NA.A2.2", status: published}
    psi2_snow: {value: 0.2, description: "quasi-permanent value, snow and other variable actions", description_nb: "tilnærmet permanent verdi, snø og andre variable laster", source: "EN 1990 table NA.A2.2", status: published}
    psi1_infq_snow: {value: 0.8, description: "infrequent value, snow and other variable actions", description_nb: "sjeldent forekommende verdi, snø og andre variable laster", source: "EN 1990 table NA.A2.2", status: published}
    psi2_cracks: {value: 0.5, recommended: 0, description: "least quasi-permanent value for crack widths", description_nb: "minste tilnærmet permanente verdi for rissvidder", source: "EN 1990 table NA.A2.2", status: published}
    psi0_lane: {value: 0.7, recommended: 0.4, replaces: {factor: psi0_traffic, for: lane_load}, description: "combination value, lane load", description_nb: "kombinasjonsverdi, jevnt fordelt trafikklast", source: "EN 1990 table NA.A2.1", status: general, recommended_confirmed_in: XC}
    psi1_lane: {value: 0.7, recommended: 0.4, replaces: {factor: psi1_traffic, for: lane_load}, description: "frequent value, lane load", description_nb: "ofte forekommende verdi, jevnt fordelt trafikklast", source: "EN 1990 table NA.A2.1", status: general, recommended_confirmed_in: XC}
    psi0_wind_traffic: {value: 0.7, recommended: 1.0, replaces: {factor: psi0_wind, for: wind_with_traffic}, description: "combination value, wind with traffic", description_nb: "kombinasjonsverdi, vind med trafikk", source: "EN 1990 table NA.A2.2", status: general, recommended_confirmed_in: XC}
    gamma_G_dst: {value: 1.0, recommended: 1.05, description: "permanent, destabilising", description_nb: "permanent, destabiliserende", source: "EN 1990 table NA.A2.4(A)", status: general}
    gamma_G_stb: {value: 0.9, recommended: 0.95, description: "permanent, stabilising", description_nb: "permanent, stabiliserende", source: "EN 1990 table NA.A2.4(A)", status: general}
    use_6_10:
      value: 0
      description: 1 for 6.10 in place of 6.10a and 6.10b
      description_nb: 1 for 6.10 i stedet for 6.10a og 6.10b
      source: EN 1990 table NA.A2.4(B)
      status: general
      readings:
        - The ultimate limit state takes the worse of 6.10a and 6.10b.
        - The ultimate limit state takes 6.10, in place of 6.10a and 6.10b.
      readings_nb:
        - I bruddgrensetilstanden brukes den ugunstigste av 6.10a og 6.10b.
        - I bruddgrensetilstanden brukes 6.10, i stedet for 6.10a og 6.10b.
    wind_leads_with_traffic:
      value: 0
      description: 1 if the wind with traffic may lead with traffic beside it
      description_nb: 1 hvis vind med trafikk kan dominere med samtidig trafikk
      source: EN 1990 A2.2.2
      status: general
      readings:
        - Beside traffic, wind is read as an accompanying action only, so traffic stays away whenever wind leads.
        - The wind that acts with traffic is read as an action that may lead with traffic beside it.
      readings_nb:
        - Sammen med trafikk regnes vind bare som øvrig variabel last, så trafikken er borte når vind dominerer.
        - Vind med trafikk regnes som en last som kan dominere med samtidig trafikk.
    accident_with_psi2:
      value: 0
      description: 1 if all variable actions take their quasi-permanent value in an accident
      description_nb: 1 hvis alle variable laster får tilnærmet permanent verdi ved ulykke
      source: EN 1990 table NA.A2.5
      status: general
      readings:
        - In an accident the main variable action takes its frequent value, and wind and snow are left out.
        - In an accident the variable actions take their quasi-permanent values, and wind and snow are left out.
      readings_nb:
        - Ved ulykke får den dominerende variable lasten ofte forekommende verdi, og vind og snø er utelatt.
        - Ved ulykke får de variable lastene tilnærmet permanent verdi, og vind og snø er utelatt.
  combinations:
    6.10a:
      title: ultimate combination 6.10a
      title_nb: bruddkombinasjon 6.10a
      limit_state: ultimate
      clause: EN 1990 (6.10a)
      unless: use_6_10
      permanent:
        permanent: [gamma_G_sup, gamma_G_inf]
        prestress: [gamma_P_sup, gamma_P_inf]
        creep+shrinkage: [gamma_SH, 0]
        settlement: [gamma_set, 0]
      accompanying:
        traffic+crowd+braking+transport+special_transport+mobile_crane: gamma_traffic * psi0_traffic
        wind: gamma_wind * psi0_wind
        temperature: gamma_temp * psi0_temp
        snow: gamma_Q * psi0_snow
        friction: gamma_friction * psi0_snow
        variable: gamma_Q * psi0_snow
    6.10b:
      title: ultimate combination 6.10b
      title_nb: bruddkombinasjon 6.10b
      limit_state: ultimate
      clause: EN 1990 (6.10b)
      unless: use_6_10
      permanent:
        permanent: [xi * gamma_G_sup, gamma_G_inf]
        prestress: [gamma_P_sup, gamma_P_inf]
        creep+shrinkage: [gamma_SH, 0]
        settlement: ["max(xi * gamma_set, min(gamma_set, 1))", 0]
      leading: &leading
        traffic+crowd+braking+transport+special_transport+mobile_crane: gamma_traffic
        wind: gamma_wind
        temperature: gamma_temp
        snow: gamma_Q
        friction: gamma_friction
        variable: gamma_Q
      accompanying: &accompanying
        traffic+crowd+braking+transport+special_transport+mobile_crane: gamma_traffic * psi0_traffic
        wind: gamma_wind * psi0_wind
        temperature: gamma_temp * psi0_temp
        snow: gamma_Q * psi0_snow
        friction: gamma_friction * psi0_snow
        variable: gamma_Q * psi0_snow
      without: &without {wind: traffic+crowd+braking+transport+special_transport+mobile_crane}
      wind_keeps_traffic: wind_leads_with_traffic
    "6.10":
      title: ultimate combination 6.10
      title_nb: bruddkombinasjon 6.10
      limit_state: ultimate
      clause: EN 1990 (6.10)
      when: use_6_10
      permanent:
        permanent: [gamma_G_sup, gamma_G_inf]
        prestress: [gamma_P_sup, gamma_P_inf]
        creep+shrinkage: [gamma_SH, 0]
        settlement: [gamma_set, 0]
      leading: *leading
      accompanying: *accompanying
      without: *without
      wind_keeps_traffic: wind_leads_with_traffic
    6.10_EQU:
      title: equilibrium combination 6.10
      title_nb: likevektskombinasjon 6.10
      limit_state: equilibrium
      clause: EN 1990 (6.10)
      permanent:
        permanent: [gamma_G_dst, gamma_G_stb]
        prestress: [gamma_P_sup, gamma_P_inf]
        creep+shrinkage: [gamma_SH, 0]
        settlement: [gamma_set, 0]
      leading: *leading
      accompanying: *accompanying
      without: *without
      wind_keeps_traffic: wind_leads_with_traffic
    6.11b:
      title: accidental combination 6.11b
      title_nb: ulykkeskombinasjon 6.11b
      limit_state: accidental
      clause: EN 1990 (6.11b)
      unless: accident_with_psi2
      permanent: {permanent+prestress: 1, creep+shrinkage+settlement: [1, 0]}
      leading:
        traffic+crowd+braking+transport+special_transport+mobile_crane: psi1_traffic
        temperature: psi1_temp
        friction: psi1_snow
        variable: psi1_snow
      accompanying: &in_accident
        accidental: 1
        traffic+crowd+braking+transport+special_transport+mobile_crane: psi2_traffic
        temperature: psi2_temp
        friction+variable: psi2_snow
    6.11b_psi2:
      title: accidental combination 6.11b with ψ₂
      title_nb: ulykkeskombinasjon 6.11b med ψ₂
      limit_state: accidental
      clause: EN 1990 (6.11b)
      when: accident_with_psi2
      permanent: {permanent+prestress: 1, creep+shrinkage+settlement: [1, 0]}
      accompanying: *in_accident
    characteristic:
      title: characteristic combination
      title_nb: karakteristisk kombinasjon
      limit_state: characteristic
      clause: EN 1990 (6.14b)
      permanent: {permanent+prestress: 1, creep+shrinkage+settlement: [1, 0]}
      leading:
        traffic+crowd+braking+transport+special_transport+mobile_crane: 1
        wind: 1
        temperature: 1
        snow: 1
        friction: 1
        variable: 1
      accompanying:
        traffic+crowd+braking+transport+special_transport+mobile_crane: psi0_traffic
        wind: psi0_wind
        temperature: psi0_temp
        snow: psi0_snow
        friction: psi0_snow
        variable: psi0_snow
      without: {wind: traffic+crowd+braking+transport+special_transport+mobile_crane}
      wind_keeps_traffic: wind_leads_with_traffic
    infrequent:
      title: infrequent combination
      title_nb: sjeldent forekommende kombinasjon
      limit_state: infrequent
      clause: EN 1990 (A2.1b)
      permanent: {permanent+prestress: 1, creep+shrinkage+settlement: [1, 0]}
      leading:
        traffic+crowd+braking+transport+special_transport+mobile_crane: psi1_infq_traffic
        wind: psi1_infq_wind
        temperature: psi1_infq_temp
        snow: psi1_infq_snow
        friction: psi1_infq_snow
        variable: psi1_infq_snow
      accompanying:
        traffic+crowd+braking+transport+special_transport+mobile_crane: psi1_traffic
        wind: psi1_wind
        temperature: psi1_temp
        snow: psi1_snow
        friction: psi1_snow
        variable: psi1_snow
    frequent:
      title: frequent combination
      title_nb: ofte forekommende kombinasjon
      limit_state: frequent
      clause: EN 1990 (6.15b)
      least_for_cracks: psi2_cracks
      permanent: {permanent+prestress: 1, creep+shrinkage+settlement: [1, 0]}
      leading:
        traffic+crowd+braking+transport+special_transport+mobile_crane: psi1_traffic
        wind: psi1_wind
        temperature: psi1_temp
        snow: psi1_snow
        friction: psi1_snow
        variable: psi1_snow
      accompanying:
        traffic+crowd+braking+transport+special_transport+mobile_crane: psi2_traffic
        wind: psi2_wind
        temperature: psi2_temp
        snow: psi2_snow
        friction: psi2_snow
        variable: psi2_snow
    quasi_permanent:
      title: quasi-permanent combination
      title_nb: tilnærmet permanent kombinasjon
      limit_state: quasi_permanent
      clause: EN 1990 (6.16b)
      least_for_cracks: psi2_cracks
      permanent: {permanent+prestress: 1, creep+shrinkage+settlement: [1, 0]}
      accompanying:
        traffic+crowd+braking+transport+special_transport+mobile_crane: psi2_traffic
        wind: psi2_wind
        temperature: psi2_temp
        snow: psi2_snow
        friction: psi2_snow
        variable: psi2_snow
