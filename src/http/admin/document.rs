//! The OpenAPI document: the library's, made as exact as the server and easy on generators.

use serde_json::{Value, json};

use super::service;

pub fn document() -> Value {
    // JSON has no charset parameter.
    let generated = service().spec().replace("; charset=utf-8", "");
    let mut document: Value = serde_json::from_str(&generated).unwrap_or_default();
    // Stated once for the whole API, just as the gate enforces it.
    document["components"]["securitySchemes"] =
        json!({ "adminKey": { "type": "http", "scheme": "bearer" } });
    document["security"] = json!([{ "adminKey": [] }]);

    let mut bodies = Vec::new();
    for operation in values(&mut document["paths"]).flat_map(values) {
        let body =
            operation["requestBody"]["content"]["application/json"]["schema"]["$ref"].as_str();
        bodies.extend(body.map(|reference| reference[1..].to_owned()));
        if let Some(success) = operation["responses"].get_mut("200") {
            success["description"] = json!("Done.");
        }
    }
    bodies.push("/components/schemas/ResourceScope".to_owned());
    for pointer in bodies {
        if let Some(schema) = document.pointer_mut(&pointer) {
            schema["additionalProperties"] = json!(false);
        }
    }
    let original = document.clone();
    tidy(&mut document, &original);
    document
}

fn values(object: &mut Value) -> impl Iterator<Item = &mut Value> {
    object.as_object_mut().into_iter().flat_map(|members| members.values_mut())
}

fn tidy(node: &mut Value, document: &Value) {
    // An enum with a description comes as an `allOf`, which some generators refuse.
    let referenced =
        node["allOf"][0]["$ref"].as_str().and_then(|reference| document.pointer(&reference[1..]));
    if let Some(Value::Array(choices)) = referenced.and_then(|schema| schema.get("enum")) {
        let nullable = node["nullable"] == true;
        let choices: Vec<_> =
            choices.iter().cloned().chain(nullable.then_some(Value::Null)).collect();
        *node = json!({ "type": "string", "enum": choices, "nullable": nullable, "description": node["description"] });
    }
    if node["type"] == "integer" && node["format"] == "uint32" {
        for (bound, default) in [("minimum", 0), ("maximum", u32::MAX)] {
            node[bound] = json!(node[bound].as_f64().map_or(default, |stated| stated as u32));
        }
    }
    match node {
        Value::Array(items) => items.iter_mut().for_each(|item| tidy(item, document)),
        _ => values(node).for_each(|member| tidy(member, document)),
    }
}
