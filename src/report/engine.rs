//! The template engine: which templates there are, how they write values, and what their errors say.

use super::built_in::BUILT_IN;
use super::{failed, origin};
use crate::calc::{Keyed, Language, quote};
use crate::diag::{Diagnostic, Location};
use crate::project::{Files, Name, decode, fingerprint};
use minijinja::value::ValueKind;
use minijinja::{AutoEscape, Environment, ErrorKind, UndefinedBehavior, Value};
use std::collections::BTreeMap;
use std::sync::Arc;

/// The most steps that one template may take, and the most bytes that it may write.
const FUEL: u64 = 50_000_000;
const LONGEST: usize = 64 << 20;
/// The words of minijinja and typst that are followed by the name of a file.
const READERS: [&str; 9] = ["include", "import", "from", "extends", "image", "read", "csv", "json", "yaml"];

/// A file of the project that is a template, or that a template names.
#[derive(Hash)]
struct Own {
    /// As messages show it.
    path: String,
    bytes: Arc<[u8]>,
}

/// The built-in templates, with the project's own in the place of those of the same name.
pub struct Templates {
    environment: Environment<'static>,
    own: Arc<BTreeMap<String, Own>>,
    language: Language,
    key: u128,
}

/// A template with its variables.
pub struct Job {
    pub template: &'static str,
    pub variables: Value,
    /// The fingerprint of the variables.
    pub key: u128,
}

/// A line of a template, from 1.
pub struct Line {
    pub template: String,
    pub number: usize,
}

struct Capped(Vec<u8>);

impl std::io::Write for Capped {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        if self.0.len() + bytes.len() > LONGEST { Err(std::io::Error::other("too long")) } else { self.0.write(bytes) }
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// Every string goes into typst as a string literal.
fn environment(
    language: Language,
    load: impl Fn(&str) -> Option<String> + Send + Sync + 'static,
) -> Environment<'static> {
    let mut environment = Environment::new();
    let syntax = minijinja::syntax::SyntaxConfig::builder()
        .comment_delimiters("{//", "//}")
        .trim_blocks(true)
        .lstrip_blocks(true)
        .build();
    environment.set_syntax(syntax.unwrap_or_else(|_| unreachable!("the delimiters are distinct")));
    environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    environment.set_fuel(Some(FUEL));
    environment.set_auto_escape_callback(|_| AutoEscape::Custom("typst".into()));
    environment.set_formatter(|output, _, value| {
        let written = match value.kind() {
            _ if value.is_safe() => write!(output, "{value}"),
            ValueKind::Number => write!(output, "{value}"),
            ValueKind::Bool => write!(output, "{}", value.is_true()),
            ValueKind::None => write!(output, "none"),
            ValueKind::Undefined => return Err(ErrorKind::UndefinedError.into()),
            _ => write!(output, "{}", quote(&value.to_string())),
        };
        Ok(written?)
    });
    environment.add_function("t", move |en: String, nb: String| if language == Language::Nb { nb } else { en });
    environment.set_loader(move |name| Ok(load(name)));
    environment
}

fn render(environment: &Environment, job: &Job) -> Result<String, minijinja::Error> {
    let mut output = Capped(Vec::new());
    environment.get_template(job.template)?.render_captured_to(job.variables.clone(), &mut output)?;
    Ok(String::from_utf8_lossy(&output.0).into_owned())
}

fn text_of(own: &BTreeMap<String, Own>, name: &str) -> Option<String> {
    let built_in = || BUILT_IN.iter().find(|(known, _)| *known == name).map(|(_, text)| text.to_string());
    own.get(name).map(|own| decode(&own.bytes)).or_else(built_in)
}

/// The names of the files that a template reads. They are found before it runs, as the report must list and carry them.
fn named_files(text: &str) -> impl Iterator<Item = &str> {
    text.match_indices(['"', '\'']).filter_map(|(i, mark)| {
        let before = text[..i].trim_end_matches([' ', '(', '\n', '\t']);
        let word = before.rsplit(|c: char| !c.is_alphanumeric()).next()?;
        let (name, _) = text[i + 1..].split_once(mark).filter(|_| READERS.contains(&word))?;
        Some(name).filter(|name| !name.contains('\n'))
    })
}

fn read_own(folder: &Name, files: &Files) -> Result<BTreeMap<String, Own>, Diagnostic> {
    let read =
        |file: &str| files.bytes_inside(file).map(|bytes| Own { path: files.path(file).display().to_string(), bytes });
    let mut own = BTreeMap::new();
    for (name, _) in BUILT_IN {
        let file = Files::resolve("", &format!("{folder}/{name}"))?;
        if file.starts_with("..") || files.exists(&file) {
            own.insert(name.to_owned(), read(&file)?);
        }
    }
    if own.is_empty() {
        return Err(Diagnostic::new(format!("the folder `{folder}` holds no template"))
            .hint("`spenn templates DIR` writes the built-in ones"));
    }
    let mut unread: Vec<_> = own.keys().cloned().collect();
    while let Some(reader) = unread.pop() {
        for name in named_files(&decode(&own[&reader].bytes)) {
            let resolved =
                name.strip_prefix('/').map_or_else(|| Files::resolve(&reader, name), |name| Files::resolve("", name));
            let is_new = |name: &String| !own.contains_key(name) && BUILT_IN.iter().all(|(known, _)| known != name);
            let Some(name) = resolved.ok().filter(is_new) else { continue };
            // A file that is missing or out of bounds is an error only once the template comes to read it.
            let beside = Files::resolve("", &format!("{folder}/{name}"))?;
            if let Ok(file) = read(&beside).or_else(|_| read(&name)) {
                unread.extend(name.ends_with(".typ").then(|| name.clone()));
                own.insert(name, file);
            }
        }
    }
    Ok(own)
}

impl Templates {
    pub fn new(folder: Option<&Name>, files: &Files, language: Language) -> Result<Self, Diagnostic> {
        let read =
            |folder: &Name| read_own(folder, files).map_err(|error| Diagnostic { place: Some(folder.place), ..error });
        let own = Arc::new(folder.map(read).transpose()?.unwrap_or_default());
        let (key, texts) = (fingerprint(&(language, &own)), own.clone());
        Ok(Self { environment: environment(language, move |name| text_of(&texts, name)), own, language, key })
    }

    pub fn render(&self, job: &Job) -> Result<String, Diagnostic> {
        #[comemo::memoize]
        fn rendered(work: Keyed<(&Templates, &Job)>) -> Result<String, Diagnostic> {
            let (templates, job) = work.value;
            render(&templates.environment, job).map_err(|error| templates.fault(&error))
        }
        rendered(Keyed { key: fingerprint(&(self.key, job.template, job.key)), value: (self, job) })
    }

    /// The contents of one of the project's files, if a template names it.
    pub fn own(&self, name: &str) -> Option<&Arc<[u8]>> {
        self.own.get(name).map(|own| &own.bytes)
    }

    /// The line that wrote the byte at an offset of a job's output. It may lie in a macro of another template.
    pub fn origin(&self, job: &Job, offset: usize) -> Option<Line> {
        let own = self.own.clone();
        let marking = environment(self.language, move |name| Some(origin::marked(name, &text_of(&own, name)?)));
        let (template, number) = origin::find(&render(&marking, job).ok()?, offset)?;
        Some(Line { template, number })
    }

    /// An error that names a template and shows its line.
    pub fn blame(&self, Line { template, number }: &Line, cause: &str) -> Diagnostic {
        let path = self.own.get(template).map_or_else(|| format!("{template} (built in)"), |own| own.path.clone());
        let text = text_of(&self.own, template).unwrap_or_default();
        failed(&format!("in the template {template}, line {number}"), cause).located(Location::new(
            &path,
            &text,
            *number,
            0,
            usize::MAX,
        ))
    }

    /// The innermost of some lines that is the project's own, or else the innermost.
    pub fn culprit(&self, lines: impl Iterator<Item = Line>) -> Option<Line> {
        lines.min_by_key(|line| self.own(&line.template).is_none())
    }

    fn fault(&self, error: &minijinja::Error) -> Diagnostic {
        let chain: Vec<_> =
            std::iter::successors(Some(error), |error| std::error::Error::source(*error)?.downcast_ref()).collect();
        let inner = chain.last().copied().unwrap_or(error);
        let cause = match inner.kind() {
            ErrorKind::OutOfFuel => format!("it passes the limit of {FUEL} steps"),
            ErrorKind::WriteFailure => format!("it passes the limit of {} MB of text", LONGEST >> 20),
            kind => inner.detail().map_or(kind.to_string(), |detail| format!("{kind}: {detail}")),
        };
        let line = |error: &&minijinja::Error| Some(Line { template: error.name()?.into(), number: error.line()? });
        let diagnostic = self
            .culprit(chain.iter().rev().filter_map(line))
            .map_or_else(|| failed("in a template", &cause), |line| self.blame(&line, &cause));
        if inner.kind() == ErrorKind::TemplateNotFound { diagnostic.hint(OUT_OF_REACH) } else { diagnostic }
    }
}

pub const OUT_OF_REACH: &str =
    "a template can read only files inside the project's folder, and must give the whole name in quotes";
