//! The words of a project file, as a report says them.

use crate::calc::Text;
use std::collections::BTreeMap;
use std::sync::LazyLock;

type Glossary = BTreeMap<&'static str, Text>;

static KEYS: LazyLock<Glossary> = LazyLock::new(|| read(include_str!("keys.txt")));
static CHOICES: LazyLock<Glossary> = LazyLock::new(|| read(include_str!("choices.txt")));

/// The keys whose values are the engineer's own sentences, or names that are printed as they are.
const FREE_TEXT: &str = "approved assumed caption checked clause client confirmed_in date description description_nb \
                         details file finding font grade id include logo name name_nb note notice number photo photos \
                         prepared readings readings_nb reason recommended_confirmed_in references revision source \
                         subtitle templates text title title_nb what";

fn read(lines: &'static str) -> Glossary {
    let mut glossary = Glossary::new();
    for line in lines.lines().filter(|line| !line.starts_with('#')) {
        let mut columns = line.split(" | ");
        if let (Some(typed), Some(norwegian)) = (columns.next(), columns.next()) {
            let english = columns.next().map_or_else(|| typed.replace('_', " ").into(), Into::into);
            glossary.insert(typed, Text { en: english, nb: norwegian.into() });
        }
    }
    glossary
}

/// A key in words. Nothing for one that is a symbol, such as `E`.
pub fn key(typed: &str) -> Option<Text> {
    KEYS.get(typed).cloned()
}

/// One of the words that a key chooses between, such as `lever_rule`.
pub fn choice(typed: &str) -> Option<Text> {
    CHOICES.get(typed).cloned()
}

pub fn holds_free_text(key: &str) -> bool {
    FREE_TEXT.split_whitespace().any(|known| known == key)
}

/// What one entry of a block is called, if the project names the entries.
pub fn entry_of_block(key: &str) -> Option<Text> {
    let (english, norwegian) = match key {
        "actions" => ("action", "last"),
        "calculations" => ("calculation", "beregning"),
        "cantilevers" => ("cantilever", "kragarm"),
        "checks" => ("check", "kontroll"),
        "combinations" => ("combination", "kombinasjon"),
        "comparisons" => ("comparison", "sammenligning"),
        "damage" => ("damage", "skade"),
        "girders" => ("girder", "bjelke"),
        "limits" => ("limit", "grense"),
        "links" => ("rigid link", "stiv forbindelse"),
        "load_cases" => ("load case", "lasttilfelle"),
        "materials" => ("material", "materiale"),
        "members" => ("member", "stav"),
        "models" => ("model", "modell"),
        "nodes" => ("node", "knutepunkt"),
        "piers" => ("pier", "pilar"),
        "points" => ("point", "punkt"),
        "rule_sets" => ("rule set", "regelsett"),
        "scenarios" => ("scenario", "scenario"),
        "sections" => ("section", "tverrsnitt"),
        "shells" => ("shells of", "skall i"),
        "slabs" => ("slab", "plate"),
        "stages" => ("stage", "fase"),
        "supports" => ("support", "opplegg"),
        "tendons" => ("tendon", "kabel"),
        "traffic" => ("traffic", "trafikk"),
        "transports" => ("transport", "transport"),
        "vehicles" => ("vehicle", "kjøretøy"),
        _ => return None,
    };
    Some(Text::fixed(english, norwegian))
}

/// The same for a key inside an entry, whose items have names or numbers.
pub fn item_of_key(key: &str) -> Option<Text> {
    let (english, norwegian) = match key {
        "axles" => ("axle", "aksel"),
        "bars" => ("bar layer", "armeringslag"),
        "chapters" => ("chapter", "kapittel"),
        "condition" => ("finding", "funn"),
        "displacements" | "nodes" => ("node", "knutepunkt"),
        "factors" => ("factor on", "faktor på"),
        "lanes" => ("lane", "felt"),
        "layers" => ("layer", "lag"),
        "loads" => ("load", "last"),
        "members" => ("member", "stav"),
        "path" | "points" => ("point", "punkt"),
        "reactions" => ("reaction at", "opplagerkraft i"),
        "revisions" => ("revision", "revisjon"),
        "rows" => ("row", "rad"),
        "spans" => ("span", "spenn"),
        "stretches" => ("stretch", "strekning"),
        "transports" => ("transport", "transport"),
        "types" => ("load type", "lasttype"),
        _ => return None,
    };
    Some(Text::fixed(english, norwegian))
}

/// What the program puts after a name and a point, for the parts that it makes itself.
pub fn ending(word: &str) -> Option<Text> {
    let (english, norwegian) = match word {
        "braking" => ("braking", "bremselast"),
        "cast" => ("cast", "støp"),
        "end" => ("end", "slutt"),
        "foot" => ("foot", "fot"),
        "left" => ("left", "venstre"),
        "right" => ("right", "høyre"),
        "side" => ("side force", "sidelast"),
        "top" => ("top", "topp"),
        _ => return None,
    };
    Some(Text::fixed(english, norwegian))
}

/// The loads, vehicles and combinations that the program names itself.
pub fn built_in(name: &str) -> Option<Text> {
    let (english, norwegian) = match name {
        "LM1_recommended" => ("LM1 (recommended values)", "LM1 (anbefalte verdier)"),
        "crowd" => ("crowd", "gangtrafikk"),
        "prestress" => ("prestress", "forspenning"),
        "service_vehicle" => ("service vehicle", "tjenestekjøretøy"),
        "stages.construction" => ("temporary loads", "midlertidige laster"),
        "stages.creep" => ("creep", "kryp"),
        "stages.shrinkage" => ("shrinkage", "svinn"),
        _ => return None,
    };
    Some(Text::fixed(english, norwegian))
}
