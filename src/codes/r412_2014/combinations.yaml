# The combinations of handbook R412 for the classification of existing bridges, in the form of a project's `rule_sets`.
# The combination for cracks serves every service criterion but the characteristic ones. Those take one variable
# action at a time at its full value, which is from general knowledge.
R412:
  title: Statens vegvesen, handbook R412 (2014)
  factors:
    gamma_G_sup: {value: 1.15, description: "permanent in set a, adverse", description_nb: "permanent i kombinasjon a, ugunstig", source: "R412 table 3.3-1", status: published}
    gamma_G_inf: {value: 1.0, description: "permanent, favourable and in set b", description_nb: "permanent, gunstig og i kombinasjon b", source: "R412 table 3.3-1", status: published}
    gamma_G_transport: {value: 1.1, description: "permanent with a one-off transport", description_nb: "permanent sammen med engangstransport", source: "R412 table 3.3-1", status: published}
    gamma_D_sup: {value: 1.0, description: "creep and shrinkage in set a, adverse", description_nb: "kryp og svinn i kombinasjon a, ugunstig", source: "R412 table 3.3-1", status: published}
    gamma_D: {value: 1.0, description: "imposed deformations", description_nb: "deformasjonslaster", source: "R412 table 3.3-1", status: published}
    gamma_P_sup: {value: 1.0, description: "secondary prestress in set a, adverse", description_nb: "tvang fra forspenning i kombinasjon a, ugunstig", source: "R412 table 3.3-1", status: published}
    gamma_P_inf: {value: 1.0, description: "secondary prestress in set a, favourable", description_nb: "tvang fra forspenning i kombinasjon a, gunstig", source: "R412 table 3.3-1", status: published}
    gamma1_traffic: {value: 1.4, description: "use class in set a", description_nb: "brukslast i kombinasjon a", source: "R412 table 3.3-1", status: published}
    gamma1_transport: {value: 1.1, description: "one-off transport", description_nb: "engangstransport", source: "R412 table 3.3-1", status: published}
    gamma1_temp: {value: 1.0, description: "temperature in set a", description_nb: "temperatur i kombinasjon a", source: "R412 table 3.3-1", status: published}
    gamma1_other: {value: 1.6, description: "other variable actions in set a", description_nb: "andre variable laster i kombinasjon a", source: "R412 table 3.3-1", status: published}
    gamma2_traffic: {value: 1.2, description: "use class leading in set b", description_nb: "brukslast dominerende i kombinasjon b", source: "R412 table 3.3-1", status: published}
    gamma2_temp: {value: 0.8, description: "temperature leading in set b", description_nb: "temperatur dominerende i kombinasjon b", source: "R412 table 3.3-1", status: published}
    gamma2_other: {value: 1.3, description: "other variable actions leading in set b", description_nb: "andre variable laster dominerende i kombinasjon b", source: "R412 table 3.3-1", status: published}
    gamma_n: {value: 0.8, description: "accompanying actions in set b", description_nb: "øvrige variable laster i kombinasjon b", source: "R412 table 3.3-1", status: published}
    psi1: {value: 0.5, description: "traffic and natural loads in service", description_nb: "trafikk- og naturlaster i bruksgrensetilstanden", source: "R412 table 3.3-3", status: published}
    psi_n: {value: 0.7, description: "accompanying actions in service", description_nb: "øvrige variable laster i bruksgrensetilstanden", source: "R412 table 3.3-2", status: published}
    gamma1_special: {value: 1.2, description: "special transport in set a", description_nb: "spesialtransport i kombinasjon a", source: "R412 table 3.3-1", status: published}
    gamma2_special: {value: 1.1, description: "special transport in set b", description_nb: "spesialtransport i kombinasjon b", source: "R412 table 3.3-1", status: published}
    gamma1_crane: {value: 1.15, description: "mobile crane in set a", description_nb: "mobilkran i kombinasjon a", source: "R412 table 3.3-1", status: published}
    gamma2_crane: {value: 1.05, description: "mobile crane in set b", description_nb: "mobilkran i kombinasjon b", source: "R412 table 3.3-1", status: published}
    braking_with_traffic:
      value: 0
      description: 1 if braking is one load with its traffic
      description_nb: 1 hvis bremselasten er én last sammen med trafikken
      source: R412 table 3.3-1
      status: general
      readings:
        - Braking is read as an action of its own, so it enters set b and not set a.
        - Braking is read as one load with its traffic, and takes the factor of that in sets a and b.
      readings_nb:
        - Bremselast regnes som en egen last, så den inngår i kombinasjon b og ikke i kombinasjon a.
        - Bremselast regnes som én last sammen med trafikken, og får trafikkens lastfaktor i kombinasjon a og b.
  combinations:
    a:
      title: ultimate combination a
      title_nb: bruddkombinasjon a
      limit_state: ultimate
      clause: R412 table 3.3-1, a
      braking_joins_traffic: braking_with_traffic
      permanent: &in_a
        permanent: [gamma_G_sup, gamma_G_inf]
        prestress: [gamma_P_sup, gamma_P_inf]
        creep+shrinkage+settlement: [gamma_D_sup, gamma_D]
      leading:
        traffic+crowd: gamma1_traffic
        temperature: gamma1_temp
        wind: gamma1_other
        snow: gamma1_other
        friction: gamma1_other
        variable: gamma1_other
    b:
      title: ultimate combination b
      title_nb: bruddkombinasjon b
      limit_state: ultimate
      clause: R412 table 3.3-1, b
      braking_joins_traffic: braking_with_traffic
      permanent: &in_b {permanent: gamma_G_inf, prestress+creep+shrinkage+settlement: gamma_D}
      leading:
        traffic+crowd: gamma2_traffic
        braking: gamma2_traffic
        temperature: gamma2_temp
        wind: gamma2_other
        snow: gamma2_other
        friction: gamma2_other
        variable: gamma2_other
      accompanying: {traffic+crowd+braking+special_transport+mobile_crane+temperature+wind+snow+friction+variable: gamma_n}
    a_transport:
      title: ultimate combination a
      title_nb: bruddkombinasjon a
      limit_state: ultimate
      clause: R412 table 3.3-1, a
      braking_joins_traffic: braking_with_traffic
      permanent:
        permanent: [gamma_G_transport, gamma_G_inf]
        prestress+creep+shrinkage+settlement: gamma_D
      leading: {transport: gamma1_transport}
      needs_leading: true
    a_special:
      title: ultimate combination a
      title_nb: bruddkombinasjon a
      limit_state: ultimate
      clause: R412 table 3.3-1, a
      permanent: *in_a
      leading: {special_transport: gamma1_special}
      accompanying: {traffic+crowd: gamma1_special}
      needs_leading: true
      braking_joins_traffic: braking_with_traffic
    b_special:
      title: ultimate combination b
      title_nb: bruddkombinasjon b
      limit_state: ultimate
      clause: R412 table 3.3-1, b
      permanent: *in_b
      leading: {special_transport: gamma2_special}
      accompanying: {traffic+crowd: gamma2_special, braking+temperature+wind+snow+friction+variable: gamma_n}
      needs_leading: true
      braking_joins_traffic: braking_with_traffic
    a_crane:
      title: ultimate combination a
      title_nb: bruddkombinasjon a
      limit_state: ultimate
      clause: R412 table 3.3-1, a
      permanent: *in_a
      leading: {mobile_crane: gamma1_crane}
      accompanying: {traffic+crowd: gamma1_crane}
      needs_leading: true
      braking_joins_traffic: braking_with_traffic
    b_crane:
      title: ultimate combination b
      title_nb: bruddkombinasjon b
      limit_state: ultimate
      clause: R412 table 3.3-1, b
      permanent: *in_b
      leading: {mobile_crane: gamma2_crane}
      accompanying: {traffic+crowd: gamma2_crane, braking+temperature+wind+snow+friction+variable: gamma_n}
      needs_leading: true
      braking_joins_traffic: braking_with_traffic
    characteristic:
      title: characteristic combination
      title_nb: karakteristisk kombinasjon
      limit_state: characteristic
      permanent: &service {permanent+prestress+creep+shrinkage+settlement: 1}
      leading: {traffic+crowd+braking+transport+special_transport+mobile_crane: 1, temperature: 1, wind: 1, snow: 1, friction: 1, variable: 1}
    cracks:
      title: combination for crack widths
      title_nb: kombinasjon for rissvidder
      limit_state: frequent
      clause: R412 table 3.3-2
      permanent: *service
      leading: {traffic+crowd+braking+transport+special_transport+mobile_crane: psi1, temperature: psi1, wind: psi1, snow: psi1, friction: psi1, variable: psi1}
      accompanying: {traffic+crowd+braking+transport+special_transport+mobile_crane+temperature+wind+snow+friction+variable: psi_n * psi1}
