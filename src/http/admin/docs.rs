//! The OpenAPI document, and a reference rendered from it on the server. Neither needs a key: they
//! say nothing about this deployment.

use std::sync::Arc;

use askama::Template;
use poem::{Request, http::StatusCode};
use serde_json::Value;

use super::document;
use crate::{
    http::{
        Site,
        pages::layout::frame::{Frame, html},
        reply::{Reply, json},
    },
    language::Words,
};

#[derive(Template)]
#[template(path = "admin_docs.html")]
struct Reference<'a> {
    frame: Frame<'a>,
    introduction: String,
    groups: Vec<(String, Vec<Entry>)>,
}

/// An operation or a schema.
struct Entry {
    title: String,
    signature: String,
    description: String,
    /// Name, type and description.
    fields: Vec<[String; 3]>,
    example: Option<String>,
}

pub async fn specification(site: Arc<Site>, _: Request) -> Reply {
    let mut document = document();
    document["servers"] = serde_json::json!([{ "url": site.app.settings.issuer.as_str() }]);
    Ok(json(StatusCode::OK, &document))
}

pub async fn page(site: Arc<Site>, _: Request) -> Reply {
    let document = document();
    let mut groups = Vec::new();
    for tag in [
        "Users",
        "Organizations",
        "Clients",
        "Resources",
        "Keys",
        "Events",
        "Webhooks",
        "Operators",
    ] {
        let all = members(&document["paths"])
            .flat_map(|(path, item)| members(item).map(move |op| (path, op)));
        let tagged = all.filter(|(_, (_, operation))| operation["tags"][0] == tag);
        groups.push((
            tag.to_owned(),
            tagged.map(|(path, (method, op))| operation(method, path, op)).collect(),
        ));
    }
    let schemas =
        members(&document["components"]["schemas"]).filter(|(_, schema)| schema["enum"].is_null());
    groups.push((
        "Schemas".to_owned(),
        schemas.map(|(name, definition)| schema(&document, name, definition)).collect(),
    ));
    let introduction = text(&document["info"]["description"]);
    html(
        StatusCode::OK,
        &Reference { frame: Frame::new(&site, Words::for_operators()), introduction, groups },
    )
}

fn operation(method: &str, path: &str, operation: &Value) -> Entry {
    let body = |holder: &Value| type_name(&holder["content"]["application/json"]["schema"]);
    let parameters =
        operation["parameters"].as_array().into_iter().flatten().filter(|p| p["in"] == "query");
    let mut fields: Vec<_> = parameters
        .map(|p| [text(&p["name"]), type_name(&p["schema"]), text(&p["description"])])
        .collect();
    if !operation["requestBody"].is_null() {
        fields.push(["Body".to_owned(), body(&operation["requestBody"]), String::new()]);
    }
    let successes = members(&operation["responses"]).filter(|(status, _)| status.starts_with('2'));
    fields
        .extend(successes.map(|(status, response)| {
            [format!("Answers {status}"), body(response), String::new()]
        }));
    Entry {
        title: text(&operation["summary"]),
        signature: format!("{} {path}", method.to_uppercase()),
        description: text(&operation["description"]),
        fields,
        example: None,
    }
}

fn schema(document: &Value, name: &str, definition: &Value) -> Entry {
    let field = |(name, property): (&String, &Value)| {
        let required =
            definition["required"].as_array().is_some_and(|all| all.iter().any(|one| one == name));
        let kind = type_name(property);
        let values = document["components"]["schemas"][&kind]["enum"].as_array();
        let kind =
            values.map_or(kind, |values| values.iter().map(text).collect::<Vec<_>>().join(" | "));
        [
            name.clone(),
            if required { kind } else { format!("{kind}, optional") },
            text(&property["description"]),
        ]
    };
    Entry {
        title: name.to_owned(),
        signature: String::new(),
        description: text(&definition["description"]),
        fields: members(&definition["properties"]).map(field).collect(),
        example: definition.get("example").map(|example| format!("{example:#}")),
    }
}

fn type_name(schema: &Value) -> String {
    match (schema["$ref"].as_str(), schema["allOf"].get(0), schema.get("items")) {
        (Some(reference), ..) => reference.rsplit('/').next().unwrap_or_default().to_owned(),
        (_, Some(first), _) => type_name(first),
        (.., Some(items)) => format!("list of {}", type_name(items)),
        _ => text(&schema["type"]),
    }
}

fn members(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().replace('`', "")
}
