//! The `fapi2` switch among a client's other settings.

use crate::support::*;

fn keys() -> Value {
    json!({ "keys": [Signer::p256("k").jwk()] })
}

#[tokio::test]
async fn the_switch_and_keys_are_enough_by_flag_by_file_by_api_and_in_the_console() {
    let mut world = World::new().await;
    world.file("keys.json", keys().to_string());
    let add =
        ["client", "add", "flags", "--fapi2", "--jwks-file=keys.json", "--redirect-uri", REDIRECT];
    world.run(&add).await.ok();
    let table = format!(
        "[clients.file]\nfapi2 = true\njwks_file = 'keys.json'\nredirect_uris = ['{REDIRECT}']"
    );
    world.restart_with(&[("CLIENTS_FILE", &world.file("clients.toml", table))]).await;
    world.add_client("api", json!({ "fapi2": true, "jwks": keys() })).await;
    let jwks = keys().to_string();
    let form = [
        ("id", "bank"),
        ("fapi2", "on"),
        ("jwks", &jwks),
        ("redirect_uris", REDIRECT),
        ("require_pkce", "on"),
        ("id_token_alg", "RS256"),
        ("access_token_alg", "ES256"),
        ("refresh_grace", "30"),
        ("min_acr", "pwd"),
    ];
    world.operator("admin").await.post("/client/edit", &form).await.shows(200, "FAPI 2.0");
    for id in ["flags", "file", "api", "bank"] {
        let client = world.order(&format!("GET /clients/{id}")).await;
        let implied = json!({ "fapi2": true, "require_par": true, "require_dpop": true, "id_token_alg": "ES256" });
        assert_eq!(merge(client.clone(), &implied), client);
    }
}

#[tokio::test]
async fn a_setting_that_contradicts_it_is_refused_at_first_and_later() {
    let world = World::new().await;
    let good = json!({ "id": "new", "fapi2": true, "jwks": keys(), "redirect_uris": [REDIRECT] });
    world.admin("POST /clients", merge(good.clone(), &json!({ "id": "old" }))).await.ok();
    let for_rs256 = merge(Signer::rsa("r").jwk(), &json!({ "alg": "RS256" }));
    for (change, need) in [
        (json!({ "public": true }), "a client that is not public"),
        (json!({ "jwks": null }), "jwks or jwks_uri"),
        (json!({ "jwks": { "keys": [for_rs256] } }), "keys that are not for RS256"),
        (json!({ "require_par": false }), "require_par"),
        (json!({ "require_pkce": false }), "require_pkce"),
        (json!({ "require_dpop": false }), "require_dpop"),
        (json!({ "id_token_alg": "RS256" }), "ES256 as id_token_alg"),
        (json!({ "access_token_alg": "RS256" }), "ES256 as access_token_alg"),
        (json!({ "device_grant": true }), "device_grant to be off"),
        (
            json!({ "redirect_uris": ["http://127.0.0.1/back"] }),
            "redirect addresses that are not http",
        ),
    ] {
        for reply in [
            world.admin("POST /clients", merge(good.clone(), &change)).await,
            world.admin("PATCH /clients/old", change).await,
        ] {
            assert!(
                reply.status >= 400 && reply.body.contains(&format!("fapi2 needs {need}")),
                "{}",
                reply.body
            );
        }
    }
    let both = world.run(&["client", "update", "old", "--fapi2", "--require-par=false"]).await;
    assert!(both.err.contains("fapi2 needs require_par"), "{}", both.err);
}

#[tokio::test]
async fn the_clients_secret_and_its_users_api_keys_stop_working() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    world.offer_api_keys().await;
    let (api_key, client) = (world.api_key(&browser).await, FapiClient::new(&world, "bank"));
    world.admin("PATCH /clients/bank", client.settings()).await.ok();
    world.app.call("introspect", &[("token", &api_key)]).await.is_refused(401, "invalid_client");
    assert_eq!(client.call("introspect", &[("token", &api_key)]).await.ok()["active"], false);
    assert!(!browser.open("/account/apps").await.text().contains("Create a key"));
}
