//! The unknowns that rigid links and supports leave, and the reactions of those supports.

use super::model::{Model, rigid};
use nalgebra::{DMatrix, DVector, Matrix6, Vector6};

/// Nodes that move as one rigid body. Its motion is that of the first of them.
#[derive(Debug, Clone)]
pub struct Body {
    pub nodes: Vec<usize>,
    /// The number of its first unknown, and how many it has.
    pub first: usize,
    pub count: usize,
    /// The motion for each unknown, in the first `count` columns.
    pub basis: Matrix6<f64>,
    /// Each fixed freedom: its support, node and direction.
    pub holds: Vec<(usize, usize, usize)>,
    /// From the settlements of the fixed freedoms to the body's motion.
    /// Its transpose shares the body's forces among them.
    pub inverse: DMatrix<f64>,
}

#[derive(Debug, Clone)]
pub struct Freedoms {
    pub bodies: Vec<Body>,
    pub body_of: Vec<usize>,
    pub count: usize,
    /// Nodes whose supports hold a rigid body in more ways than statics can tell apart.
    pub redundant: Vec<usize>,
    /// From the unknowns of each node's body to the node's motion. Nothing where they are the same.
    pub transforms: Vec<Option<Box<Matrix6<f64>>>>,
}

impl Freedoms {
    pub fn new(model: &Model) -> Self {
        let leader = model.rigid_bodies();
        let (mut bodies, mut body_of) = (Vec::<Body>::new(), Vec::new());
        for node in 0..model.nodes.len() {
            if leader[node] == node {
                body_of.push(bodies.len());
                bodies.push(Body {
                    nodes: vec![],
                    first: 0,
                    count: 6,
                    basis: Matrix6::identity(),
                    holds: vec![],
                    inverse: DMatrix::zeros(6, 0),
                });
            } else {
                body_of.push(body_of[leader[node]]);
            }
            bodies[body_of[node]].nodes.push(node);
        }
        for (index, support) in model.supports.iter().enumerate().filter(|(_, support)| support.active) {
            for restraint in &support.restraints {
                let fixed = (0..6).filter(|&i| restraint.fixed[i]).map(|i| (index, restraint.node, i));
                bodies[body_of[restraint.node]].holds.extend(fixed);
            }
        }
        let (mut count, mut redundant) = (0, Vec::new());
        for body in &mut bodies {
            body.constrain(model);
            if body.holds.len() + body.count > 6 && body.nodes.len() > 1 {
                redundant.push(body.holds[0].1);
            }
            body.first = count;
            count += body.count;
        }
        let transform = |(node, &body): (usize, &usize)| {
            let body = &bodies[body];
            (body.count < 6 || body.nodes[0] != node).then(|| Box::new(body.tie(model, node) * body.basis))
        };
        let transforms = body_of.iter().enumerate().map(transform).collect();
        Self { bodies, body_of, count, redundant, transforms }
    }

    /// From the motion of a node's body to that of the node.
    pub fn tie(&self, model: &Model, node: usize) -> Matrix6<f64> {
        self.bodies[self.body_of[node]].tie(model, node)
    }
}

impl Body {
    fn tie(&self, model: &Model, node: usize) -> Matrix6<f64> {
        rigid(model.nodes[node].at - model.nodes[self.nodes[0]].at)
    }

    /// Splits the six motions into those that the supports hold and those that they leave, by Gram–Schmidt.
    fn constrain(&mut self, model: &Model) {
        if self.holds.is_empty() {
            return;
        }
        let rows: Vec<Vector6<f64>> =
            self.holds.iter().map(|&(_, node, i)| self.tie(model, node).row(i).transpose()).collect();
        let rest =
            |found: &[Vector6<f64>], v: Vector6<f64>| found.iter().chain(found).fold(v, |v, u| v - u * u.dot(&v));
        let mut found = Vec::new();
        for row in &rows {
            found.extend(rest(&found, *row).try_normalize(1e-7));
        }
        let held = found.len();
        self.count = 6 - held;
        self.basis = Matrix6::zeros();
        for column in 0..self.count {
            let candidates = (0..6).map(|i| rest(&found, Vector6::ith(i, 1.0)));
            let free = candidates
                .reduce(|best, next| if next.norm() > best.norm() + 1e-9 { next } else { best })
                .unwrap_or_default()
                .normalize();
            self.basis.set_column(column, &free.map(|c| if c.abs() < 1e-14 { 0.0 } else { c }));
            found.push(free);
        }
        let span = DMatrix::from_fn(held, 6, |i, j| found[i][j]);
        let reduced = DMatrix::from_fn(rows.len(), held, |i, j| rows[i].dot(&found[j]));
        let solved = reduced.tr_mul(&reduced).lu().solve(&reduced.transpose());
        // A plain product of matrices of this size would round in a way that depends on the processor.
        self.inverse = span.tr_mul(&solved.unwrap_or_else(|| DMatrix::zeros(held, rows.len())));
    }

    /// The motion that follows the settlements. Nothing if they would tear the body.
    pub fn settled(&self, model: &Model, ground: &[Vector6<f64>]) -> Option<Vector6<f64>> {
        let wanted = DVector::from_iterator(self.holds.len(), self.holds.iter().map(|&(_, node, i)| ground[node][i]));
        let motion = Vector6::from_iterator((&self.inverse * &wanted).iter().copied());
        let follows = |&(_, node, i): &(usize, usize, usize)| {
            ((self.tie(model, node) * motion)[i] - ground[node][i]).abs() <= 1e-8 * wanted.amax()
        };
        self.holds.iter().all(follows).then_some(motion)
    }
}
