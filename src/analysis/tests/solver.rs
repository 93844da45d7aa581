//! Small frames against the equation of three moments, virtual work and statics.

use super::{
    CLAMPED, EI, MY, PINNED, RX, RY, SECTION, UX, UZ, chain, continuous, even_load, exact, node_load, support,
};
use crate::analysis::{ElementLoad, Load, Model, Solution, Solver};
use nalgebra::{Vector3, Vector6};

const L: f64 = 10.0;

fn solve(model: Model, loads: &[Load]) -> Solution {
    Solver::new(model).unwrap().solve(loads).unwrap()
}

/// A frame that is crooked in all three directions, clamped at one end and pinned at the other.
fn crooked() -> Model {
    let mut model = chain(&[[0.0, 0.0, 0.0], [0.5, 0.0, 4.0], [6.0, 1.0, 5.0], [9.0, -3.0, 4.0], [9.0, -3.0, 0.0]]);
    support(&mut model, 0, CLAMPED, [0.0; 6]);
    support(&mut model, 4, PINNED, [0.0; 6]);
    model
}

#[test]
fn two_equal_spans_follow_the_equation_of_three_moments() {
    let q = 8.0;
    let solution = solve(continuous(2, L), &[0, 1].map(|span| Load::Element(span, even_load(L, q))));
    exact(solution.reactions[0][UZ], 3.0 * q * L / 8.0);
    exact(solution.reactions[1][UZ], 10.0 * q * L / 8.0);
    exact(solution.fields[1].forces.at(0.0, false)[MY], -q * L * L / 8.0);
}

#[test]
fn a_settlement_of_the_middle_support_bends_two_spans() {
    let settlement = 0.02;
    let solution = solve(continuous(2, L), &[Load::Settlement(1, Vector6::ith(UZ, -settlement))]);
    exact(solution.motion[1][UZ], -settlement);
    exact(solution.fields[1].forces.at(0.0, false)[MY], 3.0 * EI * settlement / (L * L));
    exact(solution.reactions[1][UZ], -6.0 * EI * settlement / L.powi(3));
}

#[test]
fn a_spring_and_a_cantilever_share_a_load_by_their_stiffness() {
    let (force, spring) = (50.0, 200.0);
    let mut model = chain(&[[0.0; 3], [L, 0.0, 0.0]]);
    support(&mut model, 0, CLAMPED, [0.0; 6]);
    support(&mut model, 1, [false; 6], [0.0, 0.0, spring, 0.0, 0.0, 0.0]);
    let solution = solve(model, &[node_load(1, force)]);
    let sag = force / (spring + 3.0 * EI / L.powi(3));
    exact(solution.motion[1][UZ], -sag);
    exact(solution.reactions[1][UZ], spring * sag);
}

#[test]
fn a_cantilever_that_turns_in_plan_bends_and_twists() {
    let (force, first, second) = (5.0, 4.0, 3.0_f64);
    let mut model = chain(&[[0.0; 3], [first, 0.0, 0.0], [first, second, 0.0]]);
    support(&mut model, 0, CLAMPED, [0.0; 6]);
    let solution = solve(model, &[node_load(2, force)]);
    let by_bending = force * (first.powi(3) + second.powi(3)) / (3.0 * EI);
    let by_torsion = force * second * second * first / SECTION.gj;
    exact(solution.motion[2][UZ], -by_bending - by_torsion);
    exact(solution.reactions[0][RX], force * second);
}

#[test]
fn a_rigid_link_carries_a_load_in_with_its_lever_arm() {
    let (force, arm) = (5.0, 2.0);
    let mut model = chain(&[[0.0; 3], [L, 0.0, 0.0], [L + arm, 0.0, 0.0]]);
    model.elements.pop();
    model.links.push([1, 2]);
    support(&mut model, 0, CLAMPED, [0.0; 6]);
    let solution = solve(model, &[node_load(2, force)]);
    exact(solution.reactions[0][RY], -force * (L + arm));
    exact(solution.motion[2][UZ], -force * ((L + arm).powi(3) - arm.powi(3)) / (3.0 * EI));
}

#[test]
fn the_reactions_balance_the_loads_on_a_crooked_frame() {
    let model = crooked();
    let loads = [
        Load::Node(2, Vector6::new(3.0, -4.0, -20.0, 1.0, 2.0, -5.0)),
        Load::Element(1, even_load(4.0, 7.0)),
        Load::Element(2, ElementLoad::Point(1.5, Vector6::new(1.0, 6.0, -9.0, 2.0, 0.0, 3.0))),
    ];
    let solution = solve(model.clone(), &loads);
    let reactions = [Load::Node(0, solution.reactions[0]), Load::Node(4, solution.reactions[1])];
    let mut sum = Vector6::<f64>::zeros();
    for load in loads.iter().chain(&reactions) {
        sum += model.resultant(load, Vector3::zeros());
    }
    assert!(sum.amax() < 1e-8, "{sum}");
}

#[test]
fn motions_are_reciprocal_by_maxwell_and_betti() {
    let solver = Solver::new(crooked()).unwrap();
    let under_unit_load = |node, freedom| solver.solve(&[Load::Node(node, Vector6::ith(freedom, 1.0))]).unwrap();
    for here in 0..6 {
        for there in 0..6 {
            exact(under_unit_load(1, here).motion[3][there], under_unit_load(3, there).motion[1][here]);
        }
    }
}

#[test]
fn a_mechanism_is_refused_with_the_direction_in_which_it_moves() {
    let mut model = continuous(1, L);
    for support in &mut model.supports {
        support.restraints[0].fixed[UX] = false;
    }
    let message = Solver::new(model).err().unwrap().0.message;
    assert!(message.contains("mechanism") && message.contains("`ux`"), "{message}");
}

#[test]
fn a_moment_on_a_hinge_is_refused() {
    let mut model = continuous(1, L);
    model.elements[0].releases[1][MY] = true;
    let solver = Solver::new(model).unwrap();
    let message = solver.solve(&[Load::Node(1, Vector6::ith(RY, 1.0))]).err().unwrap().0.message;
    assert!(message.contains("node `n1` is loaded in `ry`"), "{message}");
}
