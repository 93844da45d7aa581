//! What is wrong with a sheet is said before anything is solved, also in a case that is never taken.

use super::*;

#[track_caller]
fn is_refused(keys: &str, words: &str) {
    let run =
        Folder::new(&span(&format!("  rule: {{type: sheet, member: g, {keys}}}"))).run(&["check", "project.yaml"]);
    assert!(run.code == 2 && run.err.contains(words) && run.err.contains("project.yaml:"), "{keys}\n{}", run.err);
}

#[test]
fn slips_in_a_line_are_refused() {
    let many = |count: usize, entry: fn(usize) -> String| Vec::from_iter((0..count).map(entry)).join(", ");
    let cases = format!("{{cases: [{}]}}", many(21, |i| format!("{{if: x < {i} m, value: 1}}")));
    let rows = format!("{{table: {{by: 1, rows: [{}]}}}}", many(201, |i| format!("[{i}, 1]")));
    let chain = format!("{{cases: [{{if: {}, value: 1}}]}}", ["x"; 22].join(" <= "));
    let lines = [
        ("M_y_Edd", "did you mean `M_y_Ed`"),
        ("M_y_Ed + V_z_Ed", "cannot add a moment and a force"),
        ("\"max(x / L, 0) + 1 m\"", "cannot add"),
        ("L^(x / L)", "must be a fixed number"),
        ("1 / 0", "no finite value"),
        ("\"if(x < 1 m, 1, 2)\"", "`cases`"),
        ("{description: nothing}", "one of `value`, `cases` and `table`"),
        ("{value: x, unit: kN}", "cannot be shown in kN"),
        ("{cases: []}", "from 1 to 20"),
        (&cases, "from 1 to 20"),
        (&chain, "at most 20 comparisons"),
        ("{cases: [{value: 1}, {if: x > 0, value: 2}]}", "never reached"),
        ("{cases: [{if: 1 > 0, value: 1}, {value: 2 kN}]}", "a force in this case"),
        ("{cases: [{if: 1 > 0, value: 1}, {value: nothing}]}", "nothing"),
        ("{cases: [{if: x, value: 1}]}", "compares nothing"),
        ("{cases: [{if: x < 2, value: 1}]}", "give the plain number its unit"),
        ("{cases: [{if: (x < 1 m or x > 2 m) and x > 0, value: 1}]}", "cannot group"),
        ("{table: {by: x, rows: [[0, 1]]}}", "from 2 to 200 rows"),
        (&rows, "from 2 to 200 rows"),
        ("{table: {by: x, rows: [[0, 1], [10, 2]]}}", "give the plain number its unit"),
        ("{table: {by: x, rows: [[0, 1], [9 m, 2], [5 m, 3]]}}", "must rise"),
        ("{table: {by: x, rows: [[1 m, 1], [1000 mm, 2]]}}", "must rise"),
        ("{table: {by: x, rows: [[0, 1], [9 m, 2, 5]]}}", "has 3 entries, and needs 2"),
        ("{table: {by: x, rows: [[0, 1 kN], [9 m, 2]]}}", "cannot compare"),
        ("{table: {by: x, rows: [[0, 1], [L, 2]]}}", "a fixed value"),
        ("{table: {by: x, across: x, rows: [[0, 1], [9 m, 2]]}}", "go together"),
    ];
    for (line, words) in lines {
        is_refused(&format!("values: {{k: {line}}}, criterion: abs(M_y_Ed) <= 900 kNm"), words);
    }
    is_refused(&format!("values: {{{}}}, criterion: x <= L", many(201, |i| format!("k{i}: 1"))), "at most 200 lines");
}

#[test]
fn slips_in_the_criterion_are_refused() {
    is_refused("values: {k: 1}", "criterion");
    is_refused("criterion: M_y_Ed", "needs `<=` or `>=`");
    is_refused("criterion: abs(M_y_Ed) <= 900 kN", "cannot compare a moment with a force");
    is_refused("criterion: abs(M_y_Ed) <= 900", "cannot compare");
}

#[test]
fn a_sheet_cannot_cover_what_it_does_not_look_at() {
    is_refused("covers: shear, criterion: abs(M_y_Ed) <= 900 kNm", "must depend on `V_z_Ed`");
    is_refused("covers: bending, values: {M: M_y_Ed}, criterion: 5 kNm <= 900 kNm", "must depend on `M_y_Ed`");
    is_refused("covers: bending, limit_state: frequent, criterion: abs(M_y_Ed) <= 900 kNm", "ultimate limit state");
    let idle = "calculations: {own: {type: sheet, values: {a: 1}, covers: {member: g, topic: bending}}}";
    assert!(refusal(&format!("{}{idle}", girder(&[10.0]))).1.contains("verifies nothing"));
}

#[test]
fn a_product_without_its_sign_is_doubted() {
    let keys = "values: {k: 2 d}, criterion: abs(M_y_Ed) <= 900 kNm";
    let run =
        Folder::new(&span(&format!("  rule: {{type: sheet, member: g, {keys}}}"))).run(&["check", "project.yaml"]);
    assert!(run.err.contains("is read as a unit"), "{}", run.err);
}
