//! Refresh tokens: rotation, the grace, reuse, and how long a session lasts.

use crate::support::*;

#[tokio::test]
async fn a_refresh_rotates_and_leaves_earlier_access_tokens_valid() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let first = world.app.sign_in(&world.browser(), ADA, &[("nonce", "n")]).await;
    world.wait(MINUTE);
    let second = Tokens::of(&world.app.refresh(&first.refresh).await);
    assert_ne!(first.refresh, second.refresh);
    assert_eq!(world.app.userinfo(&first.access).await.status, 200);
    world.app.assert_live(&second).await;
    let (before, after) = (claims(&first.id), claims(&second.id));
    assert!(
        ["iss", "sub", "aud", "sid", "auth_time"].iter().all(|claim| before[claim] == after[claim])
    );
    assert!(after["iat"].as_u64() > before["iat"].as_u64() && after.get("nonce").is_none());
}

#[tokio::test]
async fn parallel_refreshes_within_the_grace_all_get_the_same_successor() {
    let world = World::new().await;
    let (_, _, first) = world.ada().await;
    let mut replies = join_all((0..20).map(|_| world.app.refresh(&first.refresh))).await;
    world.wait(15);
    replies.push(world.app.refresh(&first.refresh).await);
    let successor = Tokens::of(&replies[0]);
    assert!(replies.iter().all(|reply| Tokens::of(reply).refresh == successor.refresh));
    world.app.refresh(&successor.refresh).await.ok();
}

#[tokio::test]
async fn reuse_after_the_grace_ends_the_family_and_is_recorded() {
    let world = World::new().await;
    let (ada, browser, first) = world.ada().await;
    let sibling = world.app.sign_in(&browser, ADA, &[]).await;
    let second = Tokens::of(&world.app.refresh(&first.refresh).await);
    world.wait(15);
    world.app.refresh(&first.refresh).await.ok();
    world.wait(16);
    assert!(!world.app.is_active(&first.refresh).await);
    world.app.assert_live(&second).await;
    world.app.refresh(&first.refresh).await.is_refused(400, "invalid_grant");
    world.app.assert_ended(&second).await;
    world.app.assert_live(&sibling).await;
    assert!(world.history(&ada).await.contains(&"token.refresh_reused".into()));
}

#[tokio::test]
async fn only_the_token_just_rotated_has_a_grace() {
    let world = World::new().await;
    let (_, _, first) = world.ada().await;
    let second = Tokens::of(&world.app.refresh(&first.refresh).await);
    let third = Tokens::of(&world.app.refresh(&second.refresh).await);
    world.app.refresh(&first.refresh).await.is_refused(400, "invalid_grant");
    world.app.assert_ended(&third).await;
}

#[tokio::test]
async fn with_no_grace_one_of_many_racing_refreshes_wins() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let app = world.add_client("strict", json!({ "refresh_grace": 0 })).await;
    let first = app.sign_in(&world.browser(), ADA, &[]).await;
    let mut replies = join_all((0..10).map(|_| app.refresh(&first.refresh))).await;
    replies.retain(|reply| reply.status == 200);
    assert_eq!(replies.len(), 1);
    app.assert_ended(&Tokens::of(&replies[0])).await;
}

#[tokio::test]
async fn refreshes_that_arrive_together_each_get_their_own_outcome() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let app = world.add_client("strict", json!({ "refresh_grace": 0 })).await;
    let mut families = Vec::new();
    for scope in ["openid", "openid offline_access"].repeat(3) {
        families.push(app.sign_in(&world.browser(), ADA, &[("scope", scope)]).await);
    }
    let raced = app.sign_in(&world.browser(), ADA, &[]).await;
    // Past the idle time and the offline lifetime, so each use and extension must have been saved.
    for week in 0..5 {
        world.wait(7 * DAY - HOUR);
        let all = families.iter().chain([&raced; 3]);
        let mut replies = join_all(all.map(|tokens| app.refresh(&tokens.refresh))).await;
        let won = replies.drain(families.len()..).filter(|reply| reply.status == 200).count();
        assert_eq!(won, usize::from(week == 0));
        // After thirty days only the offline families are left.
        replies.retain(|reply| week < 4 || reply.status == 200);
        families = replies.iter().map(Tokens::of).collect();
    }
    assert_eq!(families.len(), 3);
    for tokens in &families {
        assert_eq!(app.introspect(&tokens.refresh).await["scope"], "openid offline_access");
    }
}

#[tokio::test]
async fn a_refresh_token_tells_its_client_the_present_name_and_address_that_its_scopes_release() {
    let world = World::new().await;
    let (app, (id, browser, tokens)) = (&world.app, world.ada().await);
    let contact = |answer: Value| [answer["name"].clone(), answer["email"].clone()];
    assert_eq!(contact(app.introspect(&tokens.access).await), [Value::Null, Value::Null]);
    assert_eq!(app.introspect(&tokens.refresh).await["email"], "ada@example.com");

    world.admin(&format!("PATCH /users/{id}"), json!({ "name": "Ada King" })).await.ok();
    assert_eq!(contact(app.introspect(&tokens.refresh).await), ["Ada King", "ada@example.com"]);
    let narrow = app.sign_in(&browser, ADA, &[("scope", "openid profile")]).await;
    assert_eq!(contact(app.introspect(&narrow.refresh).await), [json!("Ada King"), Value::Null]);
}

#[tokio::test]
async fn a_damaged_token_or_another_client_ends_nothing() {
    let world = World::new().await;
    let (_, _, tokens) = world.ada().await;
    let mut damaged = tokens.refresh.clone();
    damaged.replace_range(50..51, if &damaged[50..51] == "A" { "B" } else { "A" });
    world.app.refresh(&damaged).await.is_refused(400, "invalid_grant");
    world
        .add_client("other", json!({}))
        .await
        .refresh(&tokens.refresh)
        .await
        .is_refused(400, "invalid_grant");
    world.app.assert_live(&tokens).await;
}

#[tokio::test]
async fn a_refresh_may_narrow_the_scope_but_not_widen_it() {
    let world = World::new().await;
    let (_, _, tokens) = world.ada().await;
    let ask = async |scope| {
        world
            .app
            .call(
                "token",
                &[
                    ("grant_type", "refresh_token"),
                    ("refresh_token", &tokens.refresh),
                    ("scope", scope),
                ],
            )
            .await
    };
    ask("openid offline_access").await.is_refused(400, "invalid_scope");
    let narrow = Tokens::of(&ask("openid").await);
    assert_eq!(world.app.userinfo(&narrow.access).await.ok().as_object().unwrap().len(), 1);
    assert_eq!(world.app.refresh(&narrow.refresh).await.ok()["scope"], "openid profile email");
}

#[tokio::test]
async fn a_session_lasts_seven_days_idle_and_thirty_at_most() {
    let world = World::new().await;
    let (_, busy, mut tokens) = world.ada().await;
    let (idle, unused) = world.visit(ADA).await;
    for week in 0..4 {
        world.wait(7 * DAY - HOUR);
        tokens = Tokens::of(&world.app.refresh(&tokens.refresh).await);
        assert_eq!(world.app.is_active(&unused.refresh).await, week == 0);
    }
    assert!(!idle.is_signed_in().await && busy.is_signed_in().await);
    world.wait(2 * DAY + 5 * HOUR);
    world.app.assert_ended(&tokens).await;
    assert!(!busy.is_signed_in().await);
}

#[tokio::test]
async fn every_refresh_checks_the_user_and_carries_their_present_claims() {
    let world = World::new().await;
    let (ada, _, tokens) = world.ada().await;
    world.admin(&format!("PUT /users/{ada}/roles"), json!({ "roles": ["teller"] })).await.ok();
    let tokens = Tokens::of(&world.app.refresh(&tokens.refresh).await);
    assert_eq!(claims(&tokens.id)["roles"], json!(["teller"]));
    // Straight in the database, so that only the check on the user can refuse.
    for (change, undo) in [
        ("disabled = TRUE", "disabled = FALSE"),
        ("email_verified = FALSE", "email_verified = TRUE"),
    ] {
        world.database.execute(&format!("UPDATE users SET {change}")).await;
        world.app.assert_ended(&tokens).await;
        world.database.execute(&format!("UPDATE users SET {undo}")).await;
        world.app.assert_live(&tokens).await;
    }
}

#[tokio::test]
async fn an_offline_token_outlives_a_logout_and_a_lapse() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let offline = world.app.sign_in(&browser, ADA, &[("scope", "openid offline_access")]).await;
    browser.fill("/logout", "Log out", &[]).await;
    assert_eq!(world.app.userinfo(&offline.access).await.status, 401);
    world.wait(29 * DAY);
    world.maintain().await;
    let later = Tokens::of(&world.app.refresh(&offline.refresh).await);
    world.app.assert_live(&later).await;
    world.wait(30 * DAY + 1);
    world.app.assert_ended(&later).await;
}

#[tokio::test]
async fn an_offline_token_ends_with_a_reset_a_logout_everywhere_or_disabling() {
    let world = World::new().await;
    let ada = world.add_user(ADA).await;
    for ending in ["reset", "everywhere", "disable"] {
        let browser = world.browser();
        let offline = world.app.sign_in(&browser, ADA, &[("scope", "openid offline_access")]).await;
        browser.fill("/logout", "Log out", &[]).await;
        let offline = Tokens::of(&world.app.refresh(&offline.refresh).await);
        match ending {
            "reset" => {
                drop(world.browser().choose_password(&world.reset_link(ADA).await, PASSWORD).await)
            }
            "everywhere" => drop(
                world.visit(ADA).await.0.fill("/account/devices", "Log out everywhere", &[]).await,
            ),
            _ => drop((
                world.order(&format!("POST /users/{ada}/disable")).await,
                world.order(&format!("POST /users/{ada}/enable")).await,
            )),
        }
        world.app.assert_ended(&offline).await;
    }
}

#[tokio::test]
async fn a_refresh_follows_the_clients_present_settings() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let app = world
        .add_client("web", json!({ "api_scopes": ["read"], "resources": ["urn:a", "urn:b"] }))
        .await;
    let asked = [("scope", "openid read"), ("resource", "urn:a"), ("resource", "urn:b")];
    let tokens = app.sign_in(&world.browser(), ADA, &asked).await;
    world
        .admin("PATCH /clients/web", json!({ "api_scopes": [], "resources": ["urn:b"] }))
        .await
        .ok();
    let tokens = Tokens::of(&app.refresh(&tokens.refresh).await);
    assert_eq!(
        [&claims(&tokens.access)["scope"], &claims(&tokens.access)["aud"]],
        ["openid", "urn:b"]
    );
    assert_eq!(app.introspect(&tokens.refresh).await["scope"], "openid");
    world.admin("PATCH /clients/web", json!({ "min_acr": "mfa" })).await.ok();
    app.refresh(&tokens.refresh).await.is_refused(400, "invalid_grant");
}
