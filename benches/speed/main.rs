//! Every speed and memory target, as a ratio measured in this one run. Prints a Markdown table.
//!
//! `cargo bench` runs all of it; `cargo bench -- slab growth` runs the groups that are named.

mod growth;
mod peers;
mod program;
mod reports;
mod row;
mod watch;

use row::Row;

type Group = fn() -> Vec<Row>;

fn main() {
    let groups: [(&str, Group); 6] = [
        ("reports", reports::run),
        ("traffic", peers::traffic),
        ("section", peers::section),
        ("slab", peers::slab),
        ("growth", growth::run),
        ("watch", || watch::run(program::SPENN.as_ref())),
    ];
    let named: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    println!("| Figure | Measured | Target | From |\n| --- | --- | --- | --- |");
    for (_, group) in groups.iter().filter(|(name, _)| named.is_empty() || named.iter().any(|one| one == name)) {
        group().iter().for_each(|row| println!("{row}"));
    }
}
