//! Follows each value of a sheet to the formula, the other sheet or the input that it stems from.

use super::Branch;
use super::entries::{Entry, Fit};
use crate::calc::{Dim, Line, LineId, Notation, Number, Origin, Row, Sheet};
use crate::checks::Check;
use crate::cli::tools::wording::short;
use crate::diag::Place;
use crate::model::catalogue::section::Section;
use crate::project::Input;
use crate::project::Node;
use crate::section::Shape;
use crate::study::Assessment;
use crate::study::results::verdict;
use crate::study::supplement::origins::Sources;
use crate::study::supplement::usage::{Usage, governing_section};
use crate::study::{SolvedModel, Study};
use std::collections::BTreeSet;

/// A chain of parameters is not followed deeper than this.
const DEEPEST: usize = 100;
/// The most inputs that are offered for one value.
const MOST_CANDIDATES: usize = 3;

pub struct Tracer<'a> {
    pub input: &'a Input,
    pub study: &'a Study,
    pub solved: Option<&'a SolvedModel>,
    pub check: &'a Check,
    entries: Vec<Entry<'a>>,
    usage: Usage<'a>,
    /// Each branch is spelt out once.
    shown: BTreeSet<String>,
    depth: usize,
}

/// A sheet, with the place of the block that it was made from.
#[derive(Clone, Copy)]
struct Owner<'a> {
    sheet: &'a Sheet,
    place: Place,
}

pub fn formula(line: &Line) -> String {
    let (name, result) = (line.definition.symbol.name.clone(), line.printed_result(Notation::Plain));
    let mut sides = Vec::from_iter(
        [Some(name), line.symbolic(Notation::Plain), line.substituted(Notation::Plain), Some(result)]
            .into_iter()
            .flatten(),
    );
    sides.dedup();
    sides.join(" = ")
}

impl<'a> Tracer<'a> {
    pub fn new(assessment: &'a Assessment, solved: Option<&'a SolvedModel>, check: &'a Check) -> Self {
        let (input, study) = (&*assessment.project, assessment.study());
        Self {
            input,
            study,
            solved,
            check,
            entries: Entry::root(&input.source.tree).all(),
            usage: Usage::new(study, &input.substance),
            shown: BTreeSet::new(),
            depth: 0,
        }
    }

    pub fn at(&self, place: Place) -> Option<String> {
        self.input.source.index.locate(place).map(|at| format!("{}:{}", at.file, at.line))
    }

    pub fn entry(&self, place: Place) -> Option<Entry<'a>> {
        self.entries.iter().find(|entry| entry.place == place).cloned()
    }

    /// The entry at a path in the check's own model.
    pub fn in_model(&self, path: &str) -> Option<Entry<'a>> {
        let model = self.solved?.name.as_str();
        let path = if model.is_empty() { path.to_owned() } else { format!("models.{model}.{path}") };
        self.entries.iter().find(|entry| entry.path == path).cloned()
    }

    /// Gives a branch its children, unless it has been spelt out under this key before.
    pub fn once(&mut self, key: String, mut branch: Branch, children: impl FnOnce(&mut Self) -> Vec<Branch>) -> Branch {
        if !self.shown.insert(key) {
            branch.remarks = vec!["see above".into()];
        } else if self.depth == DEEPEST {
            branch.remarks.push("not followed further".into());
        } else {
            self.depth += 1;
            branch.children = children(self);
            self.depth -= 1;
        }
        branch
    }

    fn assumed(&self, path: &str) -> Option<String> {
        let path = path.strip_suffix(".value").unwrap_or(path);
        let found = self.input.source.assumptions.iter().find(|assumption| assumption.path == path);
        found.map(|assumption| format!("ASSUMED: {}", assumption.reason))
    }

    /// An input as it was written, with the working of each expression in it.
    pub fn written(&mut self, entry: &Entry<'a>) -> Branch {
        let branch = Branch {
            remarks: Vec::from_iter(self.assumed(&entry.path)),
            at: self.at(entry.place),
            ..Branch::new(format!("{}: {}", entry.path, short(&entry.node.flow(), 100)))
        };
        self.once(entry.path.clone(), branch, |tracer| {
            let (study, mut seen, mut children) = (tracer.study, BTreeSet::new(), Vec::new());
            for node in entry.node.all() {
                let Some(line) = study.workings.get(&node.place).filter(|line| seen.insert(formula(line))) else {
                    continue;
                };
                let arguments = tracer.arguments(line, None);
                children.push(Branch { at: tracer.at(node.place), children: arguments, ..Branch::new(formula(line)) });
            }
            children
        })
    }

    /// A parameter, a value of an action or a calculation, or a result.
    fn named(&mut self, name: &str) -> Option<Branch> {
        let study = self.study;
        let (block_name, symbol) = name.split_once('.').unwrap_or_default();
        if let Some((block_name, own)) =
            study.actions.iter().chain(&study.calculations).find(|(own, _)| own.text == block_name)
        {
            let mut branch =
                self.line(own.sheet.line(symbol)?, Some(Owner { sheet: &own.sheet, place: block_name.place }));
            branch.text.insert_str(0, &format!("{block_name}."));
            return Some(branch);
        }
        let named = study.scope.get(name)?;
        if block_name.is_empty() {
            let mut branch = self.line(&named.line, None);
            branch.remarks.extend(self.assumed(&format!("parameters.{name}")));
            return Some(Branch { at: self.at(named.place), ..branch });
        }
        // A result's name starts with the path of the block that gives it.
        let starts = |entry: &&Entry| name.strip_prefix(&entry.path).is_some_and(|rest| rest.starts_with('.'));
        let block = self.entries.iter().filter(starts).max_by_key(|entry| entry.path.len()).cloned();
        let children = block.iter().filter(|block| block.path.contains('.')).map(|block| self.written(block)).collect();
        Some(Branch { remarks: vec!["a result".into()], children, ..Branch::new(formula(&named.line)) })
    }

    fn arguments(&mut self, line: &'a Line, owner: Option<Owner<'a>>) -> Vec<Branch> {
        let mut branches = Vec::new();
        for argument in &line.arguments {
            match owner.and_then(|owner| owner.sheet.lines().find(|other| other.id == argument.line)) {
                Some(earlier) => branches.push(self.line(earlier, owner)),
                None => branches.extend(self.named(&argument.symbol.name)),
            }
        }
        branches
    }

    fn line(&mut self, line: &'a Line, owner: Option<Owner<'a>>) -> Branch {
        let (definition, key) = (&line.definition, format!("{line:p}"));
        let text = if self.shown.contains(&key) {
            format!("{} = {}", definition.symbol.name, line.printed_result(Notation::Plain))
        } else {
            formula(line)
        };
        // A line of the engineer's own sheet stands in the input.
        let values = owner.and_then(|owner| self.entry(owner.place)?.node.get("values"));
        let own = values.into_iter().flat_map(Node::entries).find(|(name, _)| name.text == definition.symbol.name);
        let branch = Branch {
            remarks: vec![definition.text.en.to_string(), definition.clause.clone()],
            at: own.and_then(|(name, _)| self.at(name.place)),
            ..Branch::new(text)
        };
        self.once(key, branch, |tracer| match owner {
            _ if definition.expr.is_some() => tracer.arguments(line, owner),
            Some(_) if own.is_some() => {
                Vec::from_iter(definition.clause.contains('.').then(|| tracer.named(&definition.clause)).flatten())
            }
            Some(owner) => tracer.given(line, owner),
            None => Vec::new(),
        })
    }

    /// The section where the check governs.
    fn section(&self) -> Option<&'a Section> {
        governing_section(self.solved?, self.check)
    }

    /// The blocks that a check's sheet may take its values from: its own, and those of its member, section and materials.
    fn blocks(&self, place: Place) -> Vec<Entry<'a>> {
        let mut blocks = Vec::from_iter(self.entry(place));
        if place == self.check.place {
            let groups = ["girders", "members", "slabs", "supports"].into_iter();
            blocks.extend(groups.filter_map(|group| self.in_model(&format!("{group}.{}", self.check.subject))));
            blocks.extend(self.section().and_then(|section| self.entry(section.name.place)));
            blocks.extend(self.in_model("damage").filter(|_| self.section().is_some_and(|own| own.intact.is_some())));
        }
        let kinds = if self.section().is_some() { &["materials"][..] } else { &["sections", "materials"] };
        for kind in kinds {
            let nodes = blocks.iter().flat_map(|block| block.node.all());
            let paths: BTreeSet<_> = nodes.filter_map(Node::text).map(|name| format!("{kind}.{name}")).collect();
            blocks.extend(
                self.entries.iter().filter(|entry| entry.place != place && paths.contains(&entry.path)).cloned(),
            );
        }
        blocks
    }

    /// Whether a length or area is one of the section's own, as its shape gives them.
    fn is_of_section(&self, line: &Line) -> bool {
        let Some(section) = self.section() else { return false };
        let (moments, mut sizes) = (section.moments, Vec::new());
        if let Shape::Profile(own) = section.shape {
            sizes.extend(
                [own.h, own.tw, own.r, own.top.b, own.top.t, own.bottom.b, own.bottom.t].map(|size| (size, "mm")),
            );
        }
        sizes.extend([(moments.a, "m2"), (moments.iy, "m4"), (moments.iz, "m4")]);
        sizes.extend(section.constants().map(|constants| (constants.j, "m4")));
        sizes
            .iter()
            .any(|(size, unit)| *size == line.value && crate::calc::Unit::of(unit).dim == line.definition.unit.dim)
    }

    /// The line of a material's sheet that a line was taken from.
    fn property(&mut self, line: &Line, source: LineId) -> Vec<Branch> {
        for (_, material) in self.study.catalogue.materials.iter() {
            if let Some(own) = material.sheet.lines().find(|own| own.id == source) {
                let own = self.line(own, Some(Owner { sheet: &material.sheet, place: material.name.place }));
                return if own.text == formula(line) && !own.children.is_empty() { own.children } else { vec![own] };
            }
        }
        Vec::new()
    }

    fn rule(&mut self, name: &str) -> Branch {
        let path = format!("rules.set.{name}");
        match self.entries.iter().find(|entry| entry.path == path).cloned() {
            Some(set) => self.written(&set),
            None => Branch::new(format!("the built-in rule {name}")),
        }
    }

    /// Where a value that a sheet takes as given comes from.
    fn given(&mut self, line: &'a Line, owner: Owner<'a>) -> Vec<Branch> {
        let is_of_material = self.study.catalogue.materials.iter().any(|(_, own)| own.name.place == owner.place);
        let sources = match self.solved.filter(|_| owner.place == self.check.place) {
            Some(solved) => Sources::new(self.usage.of_check(solved, self.check), self.check.at.as_ref()),
            None if is_of_material => Sources::default(),
            None => Sources::new(self.usage.of_calculation(owner.place), None),
        };
        match sources.origin(line) {
            Origin::Force(_) if line.value == 0.0 => Vec::new(),
            Origin::Force(component) => self.design_forces(component),
            Origin::Line(source) => self.property(line, source),
            Origin::Rule(name) => vec![self.rule(&name)],
            Origin::Own => self.among_the_inputs(line, owner),
        }
    }

    /// The input whose key spells a value's symbol. Failing that, what merely equals it is offered as such.
    fn among_the_inputs(&mut self, line: &'a Line, owner: Owner<'a>) -> Vec<Branch> {
        let study = self.study;
        let blocks = self.blocks(owner.place);
        let is_own_sheet = owner.place == self.check.place;
        // The lines of an engineer's own rule take values from the station, and give it none.
        let own_lines = blocks.iter().find(|block| block.place == owner.place && self.check.at.is_some());
        let own_lines = own_lines.map(|block| format!("{}.values.", block.path));
        let is_input = |entry: &Entry| own_lines.as_ref().is_none_or(|start| !entry.path.starts_with(start));
        let leaves = blocks.iter().flat_map(Entry::all).filter(is_input);
        let fits: Vec<_> = leaves.filter_map(|entry| Some((entry.fit(line, &study.scope)?, entry))).collect();
        if let Some((_, entry)) = fits.iter().find(|(fit, _)| *fit == Fit::Name) {
            return vec![self.written(entry)];
        }
        if is_own_sheet && self.is_of_section(line) {
            let shape = blocks.iter().filter(|block| block.path.starts_with("sections.") || block.key == "damage");
            return shape.map(|block| self.written(block)).collect();
        }
        let mut branches: Vec<_> = fits.iter().take(MOST_CANDIDATES).map(|(_, entry)| self.written(entry)).collect();
        branches.iter_mut().for_each(|branch| branch.text.insert_str(0, "equal to "));
        let is_equal =
            |other: &&Line| other.value == line.value && other.definition.unit.dim == line.definition.unit.dim;
        let is_worth_seeking =
            is_own_sheet && branches.is_empty() && line.definition.unit.dim != Dim::NONE && line.value != 0.0;
        for (name, material) in study.catalogue.materials.iter().filter(|_| is_worth_seeking) {
            let (sheet, place) = (&material.sheet, material.name.place);
            if let Some(own) = sheet.lines().find(is_equal).filter(|_| blocks.iter().any(|block| block.place == place))
            {
                branches.push(self.line(own, Some(Owner { sheet, place })));
                branches.last_mut().into_iter().for_each(|own| own.text.insert_str(0, &format!("equal to {name}'s ")));
            }
        }
        let found = |block: &Entry| Branch {
            at: self.at(block.place),
            ..Branch::new(format!("found by the program for {}", block.path))
        };
        if branches.is_empty() { Vec::from_iter(blocks.first().map(found)) } else { branches }
    }

    pub fn tree(mut self) -> Branch {
        let (check, mut children) = (self.check, Vec::new());
        if let Some(sheet) = self.study.sheet_of(check) {
            let owner = Some(Owner { sheet, place: check.place });
            // A calculation's sheet may hold the utilisations of several checks.
            let last = sheet.utilisations().find(|line| Some(line.value) == check.utilisation);
            children.extend(last.map(|line| self.line(line, owner)));
            // The class of a section, or the state that an iteration has reached, is not among the formula's values.
            let mut rest = Vec::new();
            for row in sheet.rows().iter().rev() {
                match row {
                    Row::Line(line) if !self.shown.contains(&format!("{line:p}")) => rest.push(self.line(line, owner)),
                    Row::Note(note) => rest.push(Branch::new(note.en.as_ref())),
                    _ => {}
                }
            }
            children.extend(
                (!rest.is_empty())
                    .then(|| Branch { children: rest, ..Branch::new("the rest of the sheet, from its end") }),
            );
        }
        if !self.shown.iter().any(|key| key.starts_with(super::loads::FORCE)) {
            children.extend(self.design_forces(None));
        }
        let blocks =
            self.blocks(check.place).into_iter().chain(self.in_model("supports").filter(|_| check.at.is_some()));
        let blocks = Vec::from_iter(blocks).iter().map(|block| self.written(block)).collect();
        children.push(Branch { children: blocks, ..Branch::new("the check and its model") });
        let place = match check.at.as_ref().map(|location| &location.at[..]) {
            Some([]) | None => String::new(),
            Some(at) => format!(" at {} m", Vec::from_iter(at.iter().map(|x| format!("{x:.3}"))).join(", ")),
        };
        let utilisation =
            check.utilisation.map(|value| format!("utilisation {}, ", Number::utilisation(value, 3).plain()));
        let verdict = verdict(check.verdict()).replace('_', " ");
        Branch {
            text: format!("{}: {}{verdict}", check.id, utilisation.unwrap_or_default()),
            remarks: vec![
                check.title.en.to_string(),
                format!("{}{place}", check.subject),
                check.clause.clone(),
                check.reason.clone().unwrap_or_default().en.into_owned(),
            ],
            at: self.at(check.place),
            children,
        }
    }
}
