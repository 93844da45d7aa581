//! Conditions and tables, in a sheet that is worked out once.

use super::*;

fn calculation(keys: &str) -> String {
    format!("calculations:\n  own: {{type: sheet, {keys}}}\n")
}

/// The value of a line `k` that follows the line `a`.
fn k(a: &str, line: &str) -> f64 {
    number(&results(&calculation(&format!("values: {{a: {a}, k: {line}}}"))), "calculations/own/values/k")
}

#[test]
fn conditions_mean_what_they_say() {
    let conditions = [
        ("a <= 300 mm", true),
        ("a < 300 mm", false),
        ("a > 300 mm", false),
        ("a ≥ 0.3 m", true),
        ("a == 300 mm", true),
        ("a != 300 mm", false),
        ("0 < a <= 1 m", true),
        ("0 < a <= 0.2 m", false),
        ("a > 1 m and a > 0", false),
        ("a > 1 m and a > 2 m or a > 0", true),
        ("a > 0 or a > 1 m and a > 2 m", true),
        ("a > 1 m and 1 m / (a - a) > 2", false),
    ];
    for (condition, holds) in conditions {
        // The sum lies just above 0.3 m in floating point.
        let found = k("0.1 m + 0.2 m", &format!("{{cases: [{{if: {condition}, value: 1}}, {{value: 0}}]}}"));
        assert_eq!(found == 1.0, holds, "{condition}");
    }
}

#[test]
fn the_first_case_that_holds_is_taken_and_no_other_is_worked_out() {
    let line = "{cases: [{if: a > 4, value: 7}, {if: a > 0, value: 6 / a}, {value: 0}]}";
    assert_eq!(["5", "2", "0"].map(|a| k(a, line)), [7.0, 3.0, 0.0]);
}

#[test]
fn a_table_is_read_between_its_rows_in_either_order() {
    for rows in ["[[0, 10], [100 mm, 20], [0.4 m, 5]]", "[[0.4 m, 5], [100 mm, 20], [0, 10]]"] {
        let read = |a, between| k(a, &format!("{{unit: kN, table: {{by: a, between: {between}, rows: {rows}}}}}"));
        for (a, expected) in [("0 m", [10.0; 3]), ("25 mm", [12.5, 10.0, 20.0]), ("0.3 m", [10.0, 20.0, 5.0])] {
            for (between, expected) in ["linear", "next_lower", "next_higher"].into_iter().zip(expected) {
                close(read(a, between), expected, 1e-12);
            }
        }
        close(read("0.1 m + 0.2 m + 0.1 m", "next_lower"), 5.0, 1e-12);
    }
}

#[test]
fn a_table_in_two_directions_gives_any_bilinear_function_exactly() {
    let mut random = fastrand::Rng::with_seed(18);
    for _ in 0..20 {
        let [c0, c1, c2, c3, a, b] = [(); 6].map(|()| random.f64());
        let function = |a: f64, b: f64| 1.0 + c0 + c1 * a - c2 * b + c3 * a * b;
        let rows = [0.0, 0.3, 1.0].map(|a| [a, function(a, 0.0), function(a, 0.6), function(a, 1.0)]);
        let line = format!("{{table: {{by: a, across: {b}, columns: [0, 0.6, 1], rows: {rows:?}}}}}");
        close(k(&a.to_string(), &line), function(a, b), 1e-9);
    }
}

#[test]
fn outside_its_range_a_check_is_not_made_and_a_value_is_refused() {
    let lines = [
        ("{table: {by: a, rows: [[1, 5], [2, 6]]}}", "a = 2.00001 lies outside the table for k"),
        ("{cases: [{if: a <= 2, value: 5}]}", "no case of k applies: a ≤ 2 does not hold, as a = 2.00001"),
    ];
    for (line, reason) in lines {
        let values = format!("values: {{a: 2.00001, k: {line}}}");
        let check = calculation(&format!("{values}, criterion: k <= 9"));
        is_not_checked(at(&results(&check), "checks/own"), reason);
        assert!(refusal(&calculation(&values)).1.contains(reason));
        let (_, error) = refusal(&format!("{check}  next: {{type: sheet, values: {{b: 2 * own.k}}}}"));
        assert!(error.contains(reason), "{error}");
    }
}

#[test]
fn the_range_of_validity_guards_the_lines_below_it() {
    let keys = "values: {a: 2, k: sqrt(1 - a)}, valid_if: a <= 1, criterion: k <= 9";
    is_not_checked(at(&results(&calculation(keys)), "checks/own"), "a ≤ 1 does not hold, as a = 2");
}

#[test]
fn a_utilisation_is_a_plain_number_whatever_the_unit_of_its_sides() {
    let report =
        Folder::new(&calculation("values: {eps: 2 permille, eps_u: 4 permille}, criterion: eps <= eps_u")).report();
    assert!(report.contains("0.500 ≤ 1"), "{report}");
}

#[test]
fn the_report_says_which_case_and_which_rows_were_taken() {
    let example = include_str!("../../../docs/sheets.md").split("```yaml\n").nth(1).unwrap();
    let example = example.split("```").next().unwrap();
    let english = ["For k: d ≤ 200 mm does not hold, as d = 490 mm", "lies between 0.5 % and 1 %", "Values of v_0"];
    let norwegian = ["d ≤ 200 mm er ikke oppfylt, da d = 490 mm", "ligger mellom 0,5 % og 1 %", "Verdier av v_0"];
    for (language, phrases) in [("en", english), ("nb", norwegian)] {
        let report =
            Folder::new(&example.replace("{title: A rule", &format!("{{language: {language}, title: A rule"))).report();
        for phrase in phrases {
            assert!(report.contains(phrase), "{phrase}");
        }
    }
}
