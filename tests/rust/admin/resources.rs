//! Managing resources, by command and by API.

use crate::support::*;

const API: &str = "https://ledger.example.test/mcp";

#[tokio::test]
async fn a_resource_is_added_changed_and_removed_by_its_address_or_id() {
    let world = World::new().await;
    let scopes = ["--scope", "read=Read, with = signs", "write"];
    let add = [&["resource", "add", API, "--json", "--introspector", "bank"], &scopes[..]].concat();
    let made = world.run(&add).await.json();
    let path = format!("/resources/{}", made["id"].as_str().unwrap());
    let shown = world.order(&format!("GET {path}")).await;
    assert_eq!(
        shown["scopes"],
        json!([{ "name": "read", "description": "Read, with = signs" }, { "name": "write" }])
    );
    assert_eq!(
        (&shown["dynamic_clients"], &shown["introspectors"]),
        (&json!(false), &json!(["bank"]))
    );

    world.admin(&format!("PATCH {path}"), json!({ "name": "Ledger", "min_acr": "mfa" })).await.ok();
    let respelled = "HTTPS://Ledger.example.test:443/mcp/";
    let changed =
        world.run(&["resource", "update", respelled, "--dynamic-clients", "--json"]).await.json();
    assert_eq!([&changed["url"], &changed["name"], &changed["min_acr"]], [API, "Ledger", "mfa"]);
    assert!(changed["dynamic_clients"] == true && changed["scopes"] == made["scopes"]);
    assert!(world.run(&["resource", "list"]).await.out.contains("read=Read, with = signs, write"));

    let nulls = json!({ "name": null, "min_acr": null, "dynamic_clients": null });
    assert_eq!(world.admin(&format!("PATCH {path}"), nulls).await.ok(), shown);

    world.order("DELETE /clients/bank").await;
    assert_eq!(world.order("GET /resources").await["items"][0]["introspectors"], json!([]));
    world.run(&["resource", "remove", API, "--json"]).await.json();
    assert_eq!(world.admin(&format!("GET {path}"), Value::Null).await.status, 404);
}

#[tokio::test]
async fn a_bad_resource_is_refused_with_its_cause() {
    let world = World::new().await;
    world.add_client("spa", json!({ "public": true })).await;
    let create = async |member: &str, value: Value| {
        let mut body = json!({ "url": API, "scopes": [{ "name": "read" }] });
        body[member] = value;
        world.admin("POST /resources", body).await
    };
    let many = Value::from_iter((0..51).map(|n| json!({ "name": format!("s{n}") })));
    for (member, value, cause) in [
        ("url", json!("http://ledger.example.test"), "must be https"),
        ("url", json!(format!("{API}#part")), "no fragment"),
        ("url", json!(format!("{ISSUER}/")), "issuer's own"),
        ("scopes", json!([]), "1 to 50 scopes"),
        ("scopes", many, "1 to 50 scopes"),
        ("scopes", json!([{ "name": "groups" }]), "cannot be a scope"),
        ("scopes", json!([{ "name": "a b" }]), "cannot be a scope"),
        ("scopes", json!([{ "name": "a" }, { "name": "a" }]), "twice"),
        ("scopes", json!([{ "name": "a", "description": "two\nlines" }]), "on one line"),
        ("scopes", json!([{ "name": true }]), "wrong type"),
        ("introspectors", json!(["nobody"]), "cannot introspect"),
        ("introspectors", json!(["spa"]), "cannot introspect"),
    ] {
        let reply = create(member, value).await;
        assert!(reply.status == 400 && reply.body.contains(cause), "{cause}: {}", reply.body);
    }
    let spellings = [API.to_owned(), format!("{API}/"), API.replace("ledger", "LEDGER")];
    let mut statuses = Vec::from_iter(
        join_all(spellings.map(|url| create("url", json!(url))))
            .await
            .iter()
            .map(|reply| reply.status),
    );
    statuses.sort_unstable();
    assert_eq!(statuses, [201, 409, 409]);
}
