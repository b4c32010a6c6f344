//! Personal API keys.

use crate::support::*;

async fn world_with_api() -> World {
    let world = World::new().await;
    world
        .admin("PATCH /clients/bank", json!({ "api_scopes": ["accounts:read", "transfers:write"] }))
        .await
        .ok();
    world
}

async fn try_key(browser: &Browser, changes: &[(&str, &str)]) -> Reply {
    let usual = [
        ("client_id", "bank"),
        ("name", "Budget script"),
        ("scope", "accounts:read"),
        ("days", "30"),
    ];
    browser.post("/account/api-keys", &overlay(&usual, changes)).await
}

async fn make_key(browser: &Browser) -> String {
    try_key(browser, &[]).await.shows(200, "can’t show it again").texts("#api-key").concat()
}

#[tokio::test]
async fn a_key_is_shown_once_checked_by_introspection_and_revocable() {
    let world = world_with_api().await;
    let (ada, browser, _) = world.proven_ada().await;
    let key = make_key(&browser).await;
    assert_eq!(from_base64url(key.strip_prefix("ar_key_").unwrap()).len(), 32);
    assert!(!browser.open("/account/apps").await.shows(200, "Never used").body.contains(&key));
    let answer = world.app.introspect(&key).await;
    assert_eq!(
        [&answer["sub"], &answer["scope"], &answer["token_type"]],
        [&ada, "accounts:read", "api_key"]
    );
    assert!(browser.open("/account/apps").await.texts("[data-api-key]")[0].contains("Last used"));
    assert!(
        !world
            .add_client("other", json!({ "api_scopes": ["accounts:read"] }))
            .await
            .is_active(&key)
            .await
    );

    world.add_user(BOB).await;
    let id = world.order(&format!("GET /users/{ada}/api-keys")).await["items"][0]["id"].clone();
    assert_eq!(
        world
            .visit(BOB)
            .await
            .0
            .post("/account/api-keys/revoke", &[("id", id.as_str().unwrap())])
            .await
            .status,
        404
    );
    assert!(world.app.is_active(&key).await);
    browser.fill("/account/apps", "Revoke", &[]).await.shows(200, "API key revoked");
    assert!(!world.app.is_active(&key).await);
}

#[tokio::test]
async fn a_key_needs_a_name_declared_scopes_and_an_expiry() {
    let world = world_with_api().await;
    let (_, browser, _) = world.proven_ada().await;
    for change in [
        ("name", ""),
        ("scope", ""),
        ("scope", "openid"),
        ("scope", "accounts:read transfers:write"),
        ("days", ""),
        ("days", "0"),
        ("days", "366"),
    ] {
        assert_eq!(try_key(&browser, &[change]).await.status, 400, "{change:?}");
    }
    world.admin("PATCH /clients/bank", json!({ "min_acr": "mfa" })).await.ok();
    try_key(&browser, &[]).await.shows(403, "stronger sign-in");
    world.admin("PATCH /clients/bank", json!({ "api_scopes": null })).await.ok();
    assert_eq!(try_key(&browser, &[]).await.status, 404);
    assert!(!browser.open("/account/apps").await.text().contains("API keys"));
}

#[tokio::test]
async fn a_key_is_good_for_nothing_at_anteroom() {
    let world = world_with_api().await;
    let key = make_key(&world.proven_ada().await.1).await;
    assert_eq!(world.app.userinfo(&key).await.status, 401);
    assert_eq!(world.app.refresh(&key).await.status, 400);
    assert_eq!(world.admin_as(&key, "GET /users", Value::Null).await.status, 401);
    assert!(
        !world
            .browser()
            .with_header("authorization", &format!("Bearer {key}"))
            .is_signed_in()
            .await
    );
}

#[tokio::test]
async fn a_key_outlives_a_logout_but_not_a_reset_disabling_deletion_or_its_expiry() {
    let world = world_with_api().await;
    for ending in ["reset", "disable", "delete", "admin", "app", "expiry"] {
        let email = format!("{ending}@example.com");
        let user = world.add_user(&email).await;
        let (browser, _) = world.visit(&email).await;
        world.prove(&browser).await;
        let key = make_key(&browser).await;
        browser.fill("/logout", "Log out", &[]).await;
        assert!(world.app.is_active(&key).await);
        match ending {
            "reset" => {
                drop(browser.choose_password(&world.reset_link(&email).await, NEW_PASSWORD).await)
            }
            "disable" => drop((
                world.order(&format!("POST /users/{user}/disable")).await,
                world.order(&format!("POST /users/{user}/enable")).await,
            )),
            "delete" => drop(world.order(&format!("DELETE /users/{user}")).await),
            "admin" => {
                let id =
                    world.order(&format!("GET /users/{user}/api-keys")).await["items"][0]["id"]
                        .clone();
                world
                    .order(&format!("DELETE /users/{user}/api-keys/{}", id.as_str().unwrap()))
                    .await;
            }
            "app" => drop(world.app.call("revoke", &[("token", &key)]).await),
            _ => world.wait(30 * DAY),
        }
        assert!(!world.app.is_active(&key).await, "{ending}");
    }
}

#[tokio::test]
async fn a_key_rests_while_its_client_demands_a_stronger_sign_in_than_made_it() {
    let world = world_with_api().await;
    let (_, browser, _) = world.proven_ada().await;
    let by_password = make_key(&browser).await;
    Totp::added_in(&world, &browser).await;
    let with_a_code = make_key(&browser).await;
    for (level, active) in [("mfa", [false, true]), ("phr", [false, false]), ("pwd", [true, true])]
    {
        world.admin("PATCH /clients/bank", json!({ "min_acr": level })).await.ok();
        let found =
            [world.app.is_active(&by_password).await, world.app.is_active(&with_a_code).await];
        assert_eq!(found, active, "{level}");
        let flagged = browser.open("/account/apps").await.text().matches("Not working").count();
        assert_eq!(flagged, active.iter().filter(|active| !**active).count());
    }
}
