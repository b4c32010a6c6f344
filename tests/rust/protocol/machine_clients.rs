//! Client credentials, and tokens that are meant for a resource.

use crate::support::*;

const LEDGER: &str = "https://ledger.example.test";
const REPORTS: &str = "https://reports.example.test";

async fn machine_token(app: &App, fields: &[(&str, &str)]) -> Reply {
    app.call("token", &overlay(&[("grant_type", "client_credentials")], fields)).await
}

fn access_token(reply: &Reply) -> String {
    reply.ok()["access_token"].as_str().unwrap().to_owned()
}

#[tokio::test]
async fn a_machine_gets_only_its_own_scopes() {
    let world = World::new().await;
    let job = world
        .add_client("job", json!({ "redirect_uris": [], "machine_scopes": ["read", "write"] }))
        .await;
    assert_eq!(machine_token(&job, &[]).await.ok()["scope"], "read write");
    assert_eq!(machine_token(&job, &[("scope", "read")]).await.ok()["scope"], "read");
    for scope in ["read delete", "openid"] {
        machine_token(&job, &[("scope", scope)]).await.is_refused(400, "invalid_scope");
    }
    machine_token(&world.app, &[]).await.is_refused(400, "unauthorized_client");
    assert_eq!(world.admin("PATCH /clients/job", json!({ "public": true })).await.status, 400);
}

#[tokio::test]
async fn a_machine_token_never_passes_for_a_users() {
    let world = World::new().await;
    let ada = world.add_user(ADA).await;
    let job = world.add_client(&ada, json!({ "machine_scopes": ["read"] })).await;
    let reply = machine_token(&job, &[]).await;
    assert!(reply.json().get("refresh_token").is_none() && reply.json().get("id_token").is_none());
    let token = access_token(&reply);
    assert_eq!(claims(&token)["sub"], format!("client:{ada}"));
    job.userinfo(&token).await.is_refused(401, "invalid_token");
    let answer = job.introspect(&token).await;
    assert!(
        answer["active"] == true
            && ["sub", "sid", "acr", "roles"].iter().all(|claim| answer.get(claim).is_none())
    );
}

#[tokio::test]
async fn a_machine_token_ends_when_revoked_or_when_its_client_loses_the_scope() {
    let world = World::new().await;
    let job = world.add_client("job", json!({ "machine_scopes": ["read"] })).await;
    let (first, second) = (
        access_token(&machine_token(&job, &[]).await),
        access_token(&machine_token(&job, &[]).await),
    );
    world.app.call("revoke", &[("token", &second)]).await.ok();
    job.call("revoke", &[("token", &first)]).await.ok();
    assert!(!job.is_active(&first).await && job.is_active(&second).await);
    world.admin("PATCH /clients/job", json!({ "machine_scopes": ["other"] })).await.ok();
    assert!(!job.is_active(&second).await);
}

#[tokio::test]
async fn a_resource_sets_the_audience_and_its_server_may_introspect() {
    let world = World::new().await;
    let (ada, browser, plain) = world.ada().await;
    let app = world
        .add_client("web", json!({ "resources": [LEDGER, REPORTS], "machine_scopes": ["read"] }))
        .await;
    let ledger = world
        .add_client("ledger", json!({ "redirect_uris": [], "serves_resources": [LEDGER] }))
        .await;

    let both = app.sign_in(&browser, ADA, &[("resource", LEDGER), ("resource", REPORTS)]).await;
    assert_eq!(claims(&both.access)["aud"], json!([LEDGER, REPORTS]));
    assert_eq!(ledger.introspect(&both.access).await["sub"], ada);
    assert!(!ledger.is_active(&both.refresh).await && !ledger.is_active(&plain.access).await);
    app.userinfo(&both.access).await.is_refused(401, "invalid_token");

    let narrowed = async |tokens: &Tokens, resource| {
        app.call(
            "token",
            &[
                ("grant_type", "refresh_token"),
                ("refresh_token", &tokens.refresh),
                ("resource", resource),
            ],
        )
        .await
    };
    let reports = access_token(&narrowed(&both, REPORTS).await);
    assert!(claims(&reports)["aud"] == REPORTS && !ledger.is_active(&reports).await);
    app.userinfo(&access_token(&narrowed(&both, ISSUER).await)).await.ok();
    let only_ledger = app.sign_in(&browser, ADA, &[("resource", LEDGER)]).await;
    narrowed(&only_ledger, REPORTS).await.is_refused(400, "invalid_target");

    assert!(
        ledger.is_active(&access_token(&machine_token(&app, &[("resource", LEDGER)]).await)).await
    );
    machine_token(&app, &[("resource", "https://else.test")])
        .await
        .is_refused(400, "invalid_target");
}
