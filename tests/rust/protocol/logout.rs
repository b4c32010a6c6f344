//! Logout in all its forms, revocation and introspection.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::support::*;

fn logout(fields: &[(&str, &str)]) -> String {
    format!("/oauth/logout?{}", encode(fields))
}

const BACK: (&str, &str) = ("post_logout_redirect_uri", AFTER_LOGOUT);

#[tokio::test]
async fn a_hint_ends_its_session_with_no_question_even_when_expired_or_repeated() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    let (copy, (_, elsewhere)) = (browser.stolen(), world.visit(ADA).await);
    world.wait(HOUR);
    for _ in 0..2 {
        let reply =
            browser.open(&logout(&[("id_token_hint", &tokens.id), BACK, ("state", "a b&c")])).await;
        assert_eq!(reply.location(), format!("{AFTER_LOGOUT}?state=a%20b%26c"));
    }
    assert!(!copy.is_signed_in().await);
    world.app.assert_ended(&tokens).await;
    world.app.refresh(&elsewhere.refresh).await.ok();
}

#[tokio::test]
async fn a_hint_works_without_state_address_or_cookie_and_by_post() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    assert_eq!(
        browser.open(&logout(&[("id_token_hint", &tokens.id), BACK])).await.location(),
        AFTER_LOGOUT
    );

    let (_, tokens) = world.visit(ADA).await;
    let post = world
        .front
        .request(reqwest::Method::POST, "/oauth/logout")
        .form(&[("id_token_hint", &tokens.id)]);
    world.browser().follow(Reply::to(post).await).await.shows(200, "You’re logged out");
    world.app.assert_ended(&tokens).await;
}

#[tokio::test]
async fn an_old_hint_does_not_end_a_newer_session_without_asking() {
    let world = World::new().await;
    let (_, _, old) = world.ada().await;
    let (browser, new) = world.visit(ADA).await;
    let page = browser.open(&logout(&[("id_token_hint", &old.id), BACK])).await;
    page.shows(200, "Log out of Example Bank?");
    world.app.assert_ended(&old).await;
    assert!(browser.is_signed_in().await);
    world.app.assert_live(&new).await;

    assert_eq!(browser.press(&page, "Log out").await.location(), AFTER_LOGOUT);
    assert!(!browser.is_signed_in().await);
    world.app.assert_ended(&new).await;
}

#[tokio::test]
async fn without_a_hint_of_ones_own_it_asks_first() {
    let world = World::new().await;
    world.add_user(ADA).await;
    world.add_user(BOB).await;
    let (_, bobs) = world.visit(BOB).await;
    for (fields, returns) in [
        (vec![("client_id", "bank"), BACK], true),
        (vec![("id_token_hint", bobs.id.as_str()), BACK], true),
        (vec![BACK], false),
        (vec![("state", "s")], false),
        (vec![], false),
    ] {
        let (browser, tokens) = world.visit(ADA).await;
        let page = browser.open(&logout(&fields)).await;
        page.shows(200, "Log out of");
        world.app.assert_live(&tokens).await;
        assert_eq!(
            browser.press(&page, "Log out").await.header("location"),
            returns.then_some(AFTER_LOGOUT)
        );
        world.app.assert_ended(&tokens).await;
    }
    world.app.assert_live(&bobs).await;
}

#[tokio::test]
async fn a_bad_hint_or_client_never_redirects_and_logs_nobody_out() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    world.add_client("other", json!({})).await;
    let (header, payload) = (jwt_part(&tokens.id, 0), claims(&tokens.id));
    let unsigned =
        format!("{}.{}.", base64url(r#"{"alg":"none"}"#), base64url(payload.to_string()));
    let foreign = Signer::rsa("x").sign_with(&header, &payload);
    let hint = ("id_token_hint", tokens.id.as_str());
    for fields in [
        vec![("id_token_hint", unsigned.as_str()), BACK],
        vec![("id_token_hint", &foreign), BACK],
        vec![("id_token_hint", &tokens.access), BACK],
        vec![hint, BACK, BACK],
        vec![hint, ("client_id", "other"), BACK],
        vec![("client_id", "nobody"), BACK],
    ] {
        for reply in [browser.open(&logout(&fields)).await, browser.post("/logout", &fields).await]
        {
            assert_eq!((reply.status, reply.header("location")), (400, None), "{fields:?}");
        }
    }
    world.app.assert_live(&tokens).await;
}

#[tokio::test]
async fn an_unregistered_address_is_never_followed_and_keeps_nobody_signed_in() {
    let world = World::new().await;
    world.add_user(ADA).await;
    for address in ["https://evil.test/", &format!("{AFTER_LOGOUT}?x=1"), REDIRECT] {
        let stray = [("client_id", "bank"), ("post_logout_redirect_uri", address)];
        for has_hint in [true, false] {
            let (browser, tokens) = world.visit(ADA).await;
            let hint = [("id_token_hint", if has_hint { tokens.id.as_str() } else { "" })];
            let mut page = browser.open(&logout(&overlay(&stray, &hint))).await;
            if !has_hint {
                world.app.assert_live(&tokens).await;
                page = browser.press(&page, "Log out").await;
            }
            assert!(!page.shows(200, "You’re logged out").body.contains(address));
            assert!(!browser.is_signed_in().await);
            world.app.assert_ended(&tokens).await;
        }
        world.browser().open(&logout(&stray)).await.shows(400, "is not registered");
    }
}

#[tokio::test]
async fn the_client_is_told_whatever_ended_the_session() {
    let world = World::new().await;
    let (listener, bystander) = (Stub::answering(200).await, Stub::answering(200).await);
    world
        .admin("PATCH /clients/bank", json!({ "backchannel_logout_uri": listener.url }))
        .await
        .ok();
    world.add_client("unused", json!({ "backchannel_logout_uri": bystander.url })).await;
    let endings = [
        "logout",
        "hint",
        "everywhere",
        "reset",
        "password",
        "admin",
        "disable",
        "delete",
        "lapse",
    ];
    for (count, ending) in endings.into_iter().enumerate() {
        let email = format!("{ending}@example.com");
        let user = world.add_user(&email).await;
        let (browser, tokens) = world.visit(&email).await;
        match ending {
            "logout" => drop(browser.fill("/logout", "Log out", &[]).await),
            "hint" => drop(browser.open(&logout(&[("id_token_hint", &tokens.id)])).await),
            "everywhere" => drop(browser.fill("/account/devices", "Log out everywhere", &[]).await),
            "reset" => drop(
                world
                    .browser()
                    .choose_password(&world.reset_link(&email).await, NEW_PASSWORD)
                    .await,
            ),
            "password" => {
                let other = world.browser();
                other.try_password(&email, PASSWORD).await;
                other.choose_password("/account/password", NEW_PASSWORD).await;
            }
            "admin" => drop(world.order(&format!("DELETE /users/{user}/sessions")).await),
            "disable" => drop(world.order(&format!("POST /users/{user}/disable")).await),
            "delete" => {
                world.prove(&browser).await;
                browser.fill("/account/delete", "Delete my account", &[]).await;
            }
            _ => {
                world.settled_mail().await;
                world.wait(7 * DAY + 1);
                world.maintain().await;
            }
        }
        let token = listener.receives(count + 1).await[count].field("logout_token");
        let notice = claims(&token);
        assert_eq!(
            [&notice["iss"], &notice["aud"], &notice["sub"]],
            [ISSUER, "bank", &user],
            "{ending}"
        );
        assert_eq!(notice["sid"], claims(&tokens.id)["sid"]);
        assert_eq!(
            notice["events"],
            json!({ "http://schemas.openid.net/event/backchannel-logout": {} })
        );
        assert!(
            notice["iat"].is_u64()
                && notice["exp"].is_u64()
                && notice["jti"].is_string()
                && notice.get("nonce").is_none()
        );
        assert_eq!(jwt_part(&token, 0)["typ"], "logout+jwt");
        assert_signed(&world, &token).await;
        assert_eq!(browser.open(&logout(&[("id_token_hint", &token)])).await.status, 400);
    }
    world.settled_mail().await;
    assert_eq!((listener.received().len(), bystander.received().len()), (endings.len(), 0));
}

async fn assert_signed(world: &World, token: &str) {
    use openidconnect::{
        JsonWebKey,
        core::{CoreJsonWebKeySet, CoreJwsSigningAlgorithm::RsaSsaPkcs1V15Sha256},
    };
    let keys: CoreJsonWebKeySet =
        serde_json::from_value(world.front.get("/oauth/jwks").await.ok()).unwrap();
    let key = keys
        .keys()
        .iter()
        .find(|key| jwt_part(token, 0)["kid"] == key.key_id().unwrap().as_str())
        .unwrap();
    let (signed, signature) = token.rsplit_once('.').unwrap();
    key.verify_signature(&RsaSsaPkcs1V15Sha256, signed.as_bytes(), &from_base64url(signature))
        .unwrap();
}

#[tokio::test]
async fn a_logout_notice_is_tried_until_it_is_taken() {
    let world = World::new().await;
    let calls = AtomicUsize::new(0);
    let listener = Stub::start(move |_| {
        Answer::With(
            [500, 302, 200][calls.fetch_add(1, Ordering::Relaxed)],
            "location: /x\r\n",
            String::new(),
        )
    })
    .await;
    world
        .admin("PATCH /clients/bank", json!({ "backchannel_logout_uri": listener.url }))
        .await
        .ok();
    world.ada().await.1.fill("/logout", "Log out", &[]).await;
    world.settled_mail().await;
    assert_eq!(
        listener.received().iter().map(|call| call.path.as_str()).collect::<Vec<_>>(),
        ["/"; 3]
    );
}

#[tokio::test]
async fn introspection_describes_a_clients_own_tokens_only() {
    let world = World::new().await;
    let (ada, _, tokens) = world.ada().await;
    for (token, kind) in [(&tokens.access, "Bearer"), (&tokens.refresh, "refresh_token")] {
        let answer = world.app.introspect(token).await;
        assert_eq!(
            [&answer["sub"], &answer["client_id"], &answer["token_type"], &answer["scope"]],
            [&ada, "bank", kind, "openid profile email"]
        );
        assert!(
            ["sid", "acr", "amr", "auth_time", "roles"]
                .iter()
                .all(|claim| answer[claim] == claims(&tokens.id)[claim])
        );
        assert!(answer["exp"].as_u64() > Some(world.now()));
    }
    let other = world.add_client("other", json!({})).await;
    assert!(!other.is_active(&tokens.access).await && !other.is_active(&tokens.refresh).await);
    App { secret: None, ..world.app.clone() }
        .call("introspect", &[("token", &tokens.access)])
        .await
        .is_refused(401, "invalid_client");
    world.app.call("introspect", &[]).await.is_refused(400, "invalid_request");
}

#[tokio::test]
async fn revoking_either_token_ends_the_grant_but_only_for_its_client() {
    let world = World::new().await;
    let (_, browser, first) = world.ada().await;
    let (second, other) =
        (world.app.sign_in(&browser, ADA, &[]).await, world.add_client("other", json!({})).await);
    for (tokens, token) in [(&first, &first.access), (&second, &second.refresh)] {
        other.call("revoke", &[("token", token)]).await.ok();
        world.app.assert_live(tokens).await;
        world.app.call("revoke", &[("token", token), ("token_type_hint", "wrong")]).await.ok();
        world.app.assert_ended(tokens).await;
    }
    assert!(browser.is_signed_in().await);
}
