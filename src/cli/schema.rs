//! The JSON Schema of the project file, made from the types that read it.

use crate::project::schema::root::Root;
use serde_json::{Map, Value, json};

type Object = Map<String, Value>;

/// Keys that may also be spelt another way, which the derived schema leaves out.
const SPELLINGS: [(&str, &str); 14] = [
    ("member", "members"),
    ("member", "slab"),
    ("member", "girder"),
    ("support", "supports"),
    ("node", "support"),
    ("photos", "photo"),
    ("diameter", "d"),
    ("V", "Vz"),
    ("fctk", "ftk"),
    ("fctd", "ftd"),
    ("fyk", "fsk"),
    ("fyd", "fsd"),
    ("Es", "E"),
    ("Ep", "E"),
];

/// Makes the other spellings of a block's keys known. A needed key may then have any of its spellings.
fn respell(block: &mut Object) {
    let Some(Value::Object(properties)) = block.get_mut("properties") else { return };
    let mut others = std::collections::BTreeMap::<_, Vec<_>>::new();
    for (key, other) in SPELLINGS {
        if let Some(mut schema) = properties.get(key).filter(|_| !properties.contains_key(other)).cloned() {
            // Editors accept it, but offer only the first spelling.
            schema["doNotSuggest"] = true.into();
            properties.insert(other.into(), schema);
            others.entry(key).or_insert_with(|| vec![key]).push(other);
        }
    }
    let Some(Value::Array(required)) = block.get_mut("required") else { return };
    let choices: Vec<_> = required
        .iter()
        .filter_map(|key| others.get(key.as_str()?))
        .map(|keys| json!({ "anyOf": Vec::from_iter(keys.iter().map(|key| json!({ "required": [key] }))) }))
        .collect();
    required.retain(|key| key.as_str().is_none_or(|key| !others.contains_key(key)));
    block.extend((!choices.is_empty()).then(|| ("allOf".into(), choices.into())));
}

/// An enum's variants, each as its own keys beside the tag that chooses it.
fn tagged(variants: &[Value], tag: &str) -> Option<Vec<Value>> {
    let variant = |variant: &Value| {
        let (name, body) =
            variant.get("properties")?.as_object().filter(|properties| properties.len() == 1)?.iter().next()?;
        let chosen = json!({ "properties": { tag: { "const": name, "description": variant.get("description").cloned().unwrap_or(json!("")) } }, "required": [tag] });
        Some(joined(&chosen, body))
    };
    variants.iter().map(variant).collect()
}

/// One block with the keys of two, for each kind that the second may be.
fn joined(common: &Value, own: &Value) -> Value {
    if let Some(kinds) = own.get("oneOf").and_then(Value::as_array) {
        return json!({ "oneOf": Vec::from_iter(kinds.iter().map(|kind| joined(common, kind))) });
    }
    let properties: Object = [common, own]
        .iter()
        .filter_map(|part| part.get("properties")?.as_object())
        .flatten()
        .map(|(key, value)| (key.clone(), value.clone()))
        .collect();
    let required: Vec<_> = [common, own].iter().filter_map(|part| part.get("required")?.as_array()).flatten().collect();
    json!({ "type": "object", "properties": properties, "required": required })
}

fn rewrite(schema: &mut Value) {
    match schema {
        Value::Array(items) => items.iter_mut().for_each(rewrite),
        Value::Object(object) => object.values_mut().for_each(rewrite),
        _ => {}
    }
    let Value::Object(object) = schema else { return };
    if let Some(variants) = object.get("oneOf").and_then(Value::as_array) {
        let is_shape = variants.iter().any(|variant| variant.pointer("/properties/rectangle").is_some());
        object.extend(
            tagged(variants, if is_shape { "shape" } else { "type" }).map(|variants| ("oneOf".into(), variants.into())),
        );
    }
    if let Some(Value::Array(parts)) = object.shift_remove("x-both") {
        object.extend(joined(&parts[0], &parts[1]).as_object().cloned().unwrap_or_default());
    }
    if let Some(unit) = object.shift_remove("x-unit").as_ref().and_then(Value::as_str).filter(|unit| !unit.is_empty()) {
        let words = object.get("description").and_then(Value::as_str).unwrap_or_default();
        object.insert("description".into(), format!("{words} Unit: {unit}.").trim().into());
    }
    object.shift_remove("default");
}

/// Refuses unknown keys, but lets any block be merged into or marked as assumed, and any value be given as `{value, assumed}`.
fn close(schema: &mut Value) {
    let Value::Object(object) = schema else {
        return schema.as_array_mut().into_iter().flatten().for_each(close);
    };
    for (key, inner) in object.iter_mut() {
        match inner.as_object_mut().filter(|_| key == "properties") {
            Some(properties) => properties.values_mut().for_each(close),
            None => close(inner),
        }
    }
    respell(object);
    let is_table = object.get("additionalProperties").is_some_and(Value::is_object);
    object.extend(is_table.then(|| ("properties".into(), json!({}))));
    if let Some(Value::Object(properties)) = object.get_mut("properties") {
        properties.insert(
            "assumed".into(),
            json!({ "type": "string", "description": "Marks this input as assumed, and gives the reason." }),
        );
        properties.insert("<<".into(), json!({}));
        object.entry("additionalProperties").or_insert(false.into());
    }
    if let Some(kind) = object.get_mut("type").filter(|kind| **kind == "array" || **kind == "boolean") {
        *kind = json!([kind.take(), "object"]);
    }
    if let Some(Value::Array(mut kinds)) = object.shift_remove("oneOf") {
        let is_choice = kinds.iter().all(|kind| kind.get("properties").is_none());
        kinds.extend(is_choice.then(|| json!({ "type": "object", "required": ["value", "assumed"] })));
        object.insert("anyOf".into(), kinds.into());
    }
    // YAML reads a choice such as `2` as a number.
    if let Some(number) = object.get("const").and_then(Value::as_str).and_then(|word| word.parse::<u8>().ok()) {
        object.retain(|key, _| key == "description");
        object.insert("enum".into(), json!([number, number.to_string()]));
    }
    if object.get("type").is_some_and(|kind| kind == "string")
        && !object.contains_key("const")
        && !object.contains_key("enum")
    {
        object.insert("type".into(), json!(["string", "number"]));
    }
    if let Some(Value::Array(kinds)) =
        object.get_mut("type").filter(|kinds| kinds.get(0).is_some_and(|first| first == "string"))
    {
        kinds.extend(
            ["number", "object"].map(Value::from).into_iter().filter(|kind| !kinds.contains(kind)).collect::<Vec<_>>(),
        );
    }
}

pub fn json() -> String {
    let settings = schemars::generate::SchemaSettings::draft07().with(|settings| settings.inline_subschemas = true);
    let mut schema = settings.into_generator().into_root_schema_for::<Root>().to_value();
    rewrite(&mut schema);
    close(&mut schema);
    super::fragments::accept(&mut schema);
    // A further model has the blocks of the project's own, which need not be written out twice.
    let blocks =
        schema.pointer_mut("/properties/models/additionalProperties/properties").and_then(Value::as_object_mut);
    for (key, block) in blocks.into_iter().flatten().filter(|(key, _)| *key != "<<") {
        *block = json!({ "$ref": format!("#/properties/{key}"), "description": block["description"] });
    }
    schema["title"] = "Spenn project".into();
    serde_json::to_string_pretty(&schema).unwrap_or_default()
}
