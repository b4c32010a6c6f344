//! An approval's tokens, and its one use.

use crate::support::*;

fn token_of(answer: &Value) -> &str {
    answer["access_token"].as_str().unwrap()
}

#[tokio::test]
async fn its_token_carries_the_details_lasts_five_minutes_and_cannot_be_refreshed() {
    let world = World::with(&[("ACCESS_TOKEN_LIFETIME", "1h")]).await;
    let (_, browser, passkey) = world.approver().await;
    let page =
        browser.open(&world.app.ask_to_approve(&[("scope", "openid offline_access")]).await).await;
    let answer = world.app.redeem(&passkey.approve(&browser, &page).await.code(), &[]).await.ok();
    assert_eq!((answer.get("refresh_token"), &answer["expires_in"]), (None, &json!(300)));
    let asked: Value = serde_json::from_str(&payment("€12.00")).unwrap();
    for told in
        [&answer, &claims(token_of(&answer)), &world.app.introspect(token_of(&answer)).await]
    {
        assert_eq!(told["authorization_details"], asked);
        assert_eq!([&told["approval_factor"], &told["scope"]], ["passkey", "openid"]);
        assert!(told["approval_id"].is_string() && told["approval_id"] == answer["approval_id"]);
        assert!(told["approval_factor_age"].is_u64());
    }
    world.wait(5 * MINUTE);
    assert!(!world.app.is_active(token_of(&answer)).await);
    world.app.spend(&answer, &[]).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn of_twenty_racing_attempts_one_spends_it() {
    let world = World::new().await;
    let (ada, browser, passkey) = world.approver().await;
    let approval = world.app.approved(&browser, &passkey).await;
    let replies = join_all((0..20).map(|_| world.app.spend(&approval, &[]))).await;
    let (won, lost): (Vec<_>, Vec<_>) = replies.into_iter().partition(|reply| reply.status == 200);
    assert_eq!((won.len(), &won[0].json()["sub"]), (1, &json!(ada)));
    lost.iter().for_each(|reply| reply.is_refused(400, "invalid_grant"));
    assert!(!world.app.is_active(token_of(&approval)).await);
}

#[tokio::test]
async fn other_values_another_user_or_another_client_spend_nothing() {
    let world = World::new().await;
    let (_, browser, passkey) = world.approver().await;
    let (app, bob) = (&world.app, world.add_user(BOB).await);
    let approval = app.approved(&browser, &passkey).await;
    let more = [("authorization_details", &*payment("€1,200.00"))];
    app.spend(&approval, &more).await.is_refused(400, "invalid_authorization_details");
    app.spend(&approval, &[("sub", &bob)]).await.is_refused(400, "invalid_grant");
    for name in ["approval_id", "sub", "authorization_details"] {
        app.spend(&approval, &[(name, "")]).await.is_refused(400, "invalid_request");
    }
    let ordinary = claims(&app.sign_in(&browser, ADA, &[]).await.access);
    app.spend(&approval, &[("approval_id", ordinary["gid"].as_str().unwrap())])
        .await
        .is_refused(400, "invalid_grant");
    world
        .add_client("other", json!({}))
        .await
        .spend(&approval, &[])
        .await
        .is_refused(400, "invalid_grant");
    let public = world.add_client("spa", json!({ "public": true })).await;
    public.spend(&approval, &[]).await.is_refused(401, "invalid_client");
    app.spend(&approval, &[]).await.ok();
}

#[tokio::test]
async fn the_api_that_it_is_for_may_spend_it() {
    let world = World::new().await;
    let (_, browser, passkey) = world.approver().await;
    world.add_resource(LEDGER).await;
    let shop = world.add_client("shop", json!({ "resources": [LEDGER] })).await;
    world
        .app
        .spend(&shop.approved(&browser, &passkey).await, &[])
        .await
        .is_refused(400, "invalid_grant");
    let page = browser.open(&shop.ask_to_approve(&[("resource", LEDGER)]).await).await;
    let approval = shop.redeem(&passkey.approve(&browser, &page).await.code(), &[]).await.ok();
    assert_eq!(world.app.spend(&approval, &[]).await.ok()["client_id"], "shop");
    shop.spend(&approval, &[]).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn it_ends_with_its_session_its_passkey_or_its_account() {
    for ending in ["logout", "passkey", "disable"] {
        let world = World::new().await;
        let (ada, browser, passkey) = world.approver().await;
        let approval = world.app.approved(&browser, &passkey).await;
        match ending {
            "logout" => drop(browser.post("/logout", &[]).await),
            "passkey" => drop(
                browser.post("/account/passkeys/remove", &[("id", &base64url(&passkey.id))]).await,
            ),
            _ => drop(world.order(&format!("POST /users/{ada}/disable")).await),
        }
        assert_eq!(
            world.app.spend(&approval, &[]).await.error(),
            (400, "invalid_grant".into()),
            "{ending}"
        );
    }
}

#[tokio::test]
async fn a_fapi_client_gets_an_approval_that_is_bound_to_its_key() {
    let world = World::new().await;
    let ((_, browser, passkey), client) =
        (world.approver().await, FapiClient::added_to(&world).await);
    let page = client.authorize(&browser, &[("authorization_details", &payment("€12.00"))]).await;
    let code = passkey.approve(&browser, &page).await.code();
    let answer = client.call("token", &redeeming(&code)).await.ok();
    assert_eq!([&answer["token_type"], &answer["approval_factor"]], ["DPoP", "passkey"]);
}
