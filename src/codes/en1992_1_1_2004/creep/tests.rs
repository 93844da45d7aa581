use super::*;

fn mix(cement: Cement, fck: f64, humidity: f64, size: f64) -> Mix {
    Mix { fck: fck * MPA, fcm: (fck + 8.0) * MPA, cement, humidity: humidity / 100.0, notional_size: size / 1e3 }
}

#[track_caller]
fn near(found: f64, expected: f64, share: f64) {
    assert!((found / expected - 1.0).abs() <= share, "{found} against {expected}");
}

/// From structuralcodes 0.7.2, by tools/peers/creep.py.
#[test]
fn the_eurocode_agrees_with_structuralcodes() {
    let rows = [
        (Cement::N, [45.0, 70.0, 400.0, 7.0, 3.0, 36500.0], [1.7464702e+00, 3.0486790e-04, 3.3661492e+04]),
        (Cement::S, [20.0, 40.0, 80.0, 1.0, 1.0, 30.0], [3.5644068e+00, 2.5384211e-04, 1.8369597e+04]),
        (Cement::S, [27.0, 55.0, 150.0, 14.0, 7.0, 1000.0], [2.7474076e+00, 3.7250172e-04, 3.0558748e+04]),
        (Cement::R, [35.0, 80.0, 250.0, 3.0, 2.0, 365.0], [1.3839283e+00, 2.5760067e-04, 3.0124052e+04]),
        (Cement::R, [90.0, 95.0, 1200.0, 90.0, 28.0, 25550.0], [5.4216180e-01, 2.3697827e-04, 4.4803702e+04]),
        (Cement::N, [12.0, 100.0, 300.0, 28.0, 5.0, 100.0], [7.2757536e-01, 4.3233236e-06, 2.7085177e+04]),
    ];
    for (cement, [fck, humidity, size, t0, ts, t], [phi, shrinkage, secant]) in rows {
        let mix = mix(cement, fck, humidity, size);
        assert_eq!(mix.check(Model::En1992), Ok(()));
        near(mix.creep(Model::En1992, t0 * DAY, (t - t0) * DAY), phi, 1e-7);
        near(mix.shrinkage(Model::En1992, ts * DAY, t * DAY), shrinkage, 1e-7);
        near(mix.modulus(Model::En1992, t0 * DAY), 1.05 * secant * MPA, 1e-7);
    }
}

/// Rows R2, R4, R5, R6, R8 and R10 for the published study of a cracked cantilever bridge (University of Oslo, 2013).
#[test]
fn the_study_of_2013_is_reproduced() {
    let bar = mix(Cement::N, 30.0, 75.0, 250.0);
    near(bar.creep(Model::En1992, 28.0 * DAY, 28.0 * DAY), 0.6856, 1e-4);
    let mut sheet = Sheet::traced();
    bar.enter(&mut sheet);
    Mix::enter_age(&mut sheet, 56.0 * DAY);
    bar.trace_ageing(&mut sheet, Model::En1992, 28.0 * DAY, Some(20.0));
    near(bar.trace_creep(&mut sheet, Model::En1992), 0.6858, 1e-4);
    near(bar.shrinkage(Model::En1992, 0.0, 28.0 * DAY), 0.0710e-3, 5e-3);
    near(bar.shrinkage(Model::En1992, 0.0, 1e9 * DAY), 0.3049e-3, 5e-3);

    let slow = mix(Cement::S, 30.0, 75.0, 250.0);
    let lead = |days: f64| slow.modulus(Model::Mc90, days * DAY) - slow.modulus(Model::En1992, days * DAY) / 1.05;
    assert!(lead(16.7) < 0.0 && lead(17.3) > 0.0);

    let thick = mix(Cement::N, 30.0, 80.0, 500.0);
    for (model, phi, shrinkage) in [(Model::En1992, 2.074, 0.235e-3), (Model::Mc90, 2.132, 0.274e-3)] {
        near(thick.creep(model, 7.0 * DAY, 25_543.0 * DAY), phi, 5e-3);
        near(thick.shrinkage(model, 0.0, 25_550.0 * DAY), shrinkage, 5e-3);
    }

    let segment = mix(Cement::N, 30.0, 75.0, 363.0);
    let phi = [100.0, 200.0, 365.0, 26_280.0].map(|days| segment.creep(Model::En1992, 7.0 * DAY, days * DAY));
    for (found, expected) in
        [phi[0], phi[1] - phi[0], phi[2] - phi[1], phi[3]].into_iter().zip([1.147, 0.224, 0.202, 2.242])
    {
        assert!((found - expected).abs() < 0.005, "{found} against {expected}");
    }

    let low = RelaxationClass::new(2).unwrap();
    assert!((relaxation(low, None, 0.7, 500_000.0 * 3600.0) - 0.0390).abs() < 2e-4);
    assert_eq!((relaxation(low, None, 0.7, 0.0), RelaxationClass::new(4)), (0.0, None));
}

/// Rows R4, R5 and E13 for the published assessment of a cantilever bridge (NTNU, 2016).
#[test]
fn the_assessment_of_2016_is_reproduced() {
    let girder = |size| mix(Cement::N, 30.0, 70.0, size);
    near(girder(691.3).creep(Model::En1992, 4.0 * DAY, 7.0 * DAY), 0.5168, 3e-3);
    for (size, closed, expected) in [(659.7, 105.0, 2.221e-4), (429.1, 21.0, 2.648e-4)] {
        let strain = |days: f64| girder(size).shrinkage(Model::En1992, 3.0 * DAY, days * DAY);
        near(strain(36_500.0) - strain(closed), expected, 3e-3);
    }
}

#[test]
fn a_concrete_outside_the_range_is_refused_with_the_range() {
    let reason = mix(Cement::N, 85.0, 70.0, 300.0).check(Model::Mc90).unwrap_err().en.replace('\u{a0}', " ");
    assert!(reason.ends_with("from 12 MPa to 80 MPa, but this is 85 MPa"), "{reason}");
    assert!(mix(Cement::N, 30.0, 30.0, 300.0).check(Model::En1992).is_err());
    assert!(mix(Cement::N, 30.0, 70.0, 0.0).check(Model::En1992).is_err());
}

#[test]
fn random_concretes_start_from_nothing_and_grow() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..300 {
        let cement = [Cement::S, Cement::N, Cement::R][random.usize(..3)];
        let mix = mix(cement, 12.0 + 68.0 * random.f64(), 40.0 + 58.0 * random.f64(), 50.0 + 1500.0 * random.f64());
        let (t0, later) = (random.f64() * 60.0 * DAY, (1.0 + 1e4 * random.f64()) * DAY);
        for model in Model::ALL {
            assert_eq!((mix.creep(model, t0, 0.0), mix.shrinkage(model, t0, 0.0)), (0.0, 0.0));
            assert!(mix.creep(model, t0, 2.0 * later) > mix.creep(model, t0, later));
            assert!(mix.notional_creep(model, t0) > mix.notional_creep(model, t0 + later));
            assert!(mix.shrinkage(model, t0, t0 + 2.0 * later) > mix.shrinkage(model, t0, t0 + later));
            assert!(mix.modulus(model, 0.0) > 0.0);
            near(mix.modulus(model, later), mix.reference_modulus(model) * mix.modulus_ratio(model, later), 1e-12);
            near(mix.modulus_ratio(model, 28.0 * DAY), 1.0, 1e-12);
        }
    }
}
