//! `user secure`: the administrator's one action against someone who has had full proof.

use crate::support::*;

const THIEF: &str = "thief@example.com";

async fn secure(world: &World, user: &str, since: &str) -> Reply {
    world.admin(&format!("POST /users/{user}/secure"), json!({ "since": since })).await
}

#[tokio::test]
async fn it_undoes_all_that_was_done_since_and_a_dry_run_only_lists_it() {
    let (world, google) = Google::world(&[]).await;
    world.offer_api_keys().await;
    let (ada, owner, _) = world.ada().await;
    let (totp, own) =
        (Totp::added_in(&world, &owner).await, Passkey::added_in(&world, &owner).await);
    world.wait(MINUTE);
    let (since, thief) = (world.time(), owner.stolen());
    world.wait(MINUTE);
    let planted = Passkey::added_in(&world, &thief).await;
    google
        .round_trip(&world, &thief, &thief.post("/account/google/link", &[]).await, json!({}))
        .await;
    let codes = thief.post("/account/recovery-codes", &[]).await.texts("#recovery-codes li");
    world.move_address(&thief, "first.thief@example.com").await;
    world.move_address(&thief, THIEF).await;
    let key = world.api_key(&thief).await;
    let tokens = world.app.sign_in(&thief, THIEF, &[("scope", "openid offline_access")]).await;
    let kept_link = world.reset_link(THIEF).await;
    thief.post("/recover/passkeys", &[]).await;

    world.settled_mail().await;
    let before = world.database.dump().await;
    let dry_run = json!({ "since": since, "dry_run": true });
    let listed = world.admin(&format!("POST /users/{ada}/secure"), dry_run).await.ok();
    let misplaced = format!("POST /users/{ada}/secure?dry_run=true");
    world.admin(&misplaced, json!({ "since": since })).await.shows(400, "go in the body");
    assert_eq!(world.database.dump().await, before);
    let id = |passkey: &Passkey| format!("passkey:{}", base64url(&passkey.id));
    let expected = json!({
        "dry_run": true, "email": ADA, "replaced_email": THIEF,
        "removed_factors": ["password", id(&planted), "google:1001"], "kept_factors": ["totp", id(&own)],
        "removed_recovery_codes": 10, "ended_sessions": 1, "revoked_api_keys": 1,
        "cancelled_requests": ["passkeys"], "reset_mailed": true,
    });
    assert_eq!(listed, expected);
    assert_eq!(
        secure(&world, &ada, &since).await.ok(),
        merge(expected, &json!({ "dry_run": false }))
    );

    world.app.assert_ended(&tokens).await;
    assert!(!thief.is_signed_in().await && !world.app.is_active(&key).await);
    assert_eq!(thief.open(&kept_link).await.status, 400);
    assert_eq!(planted.sign_in(&thief, &thief.open("/login").await).await.status, 400);
    let mails = world.settled_mail().await;
    assert!(mails.iter().all(|mail| mail.to == ADA));
    let reset = mails.iter().find(|mail| mail.subject.contains("Reset your")).unwrap();
    assert!(reset.text.contains("the password was removed") && !reset.text.contains("Nothing has"));
    let page = owner.choose_password(&reset.link(), NEW_PASSWORD).await;
    owner.submit(&page, "Continue", &[("code", &codes[0])]).await.shows(400, "code is wrong");
    totp.enter(&world, &owner, &page).await.shows(200, "Your account");
    assert!(world.history(&ada).await.contains(&"user.secured".into()));
}

#[tokio::test]
async fn the_command_takes_a_time_a_date_or_an_age_and_removes_an_intruders_authenticator() {
    let world = World::new().await;
    let (ada, thief, _) = world.ada().await;
    Totp::added_in(&world, &thief).await;
    world.move_address(&thief, THIEF).await;
    for since in ["2020-01-01T09:30:00+02:00", "2020-01-01", "36h"] {
        let listed = world
            .run(&["user", "secure", THIEF, "--since", since, "--dry-run", "--json"])
            .await
            .json();
        assert!(
            listed["email"] == ADA && listed["removed_factors"] == json!(["password", "totp"]),
            "{since}"
        );
    }
    for (since, complaint) in [
        ("yesterday", "--since takes"),
        ("01/02/2020", "--since takes"),
        ("2400-01-01", "in the future"),
    ] {
        world.run(&["user", "secure", THIEF, "--since", since]).await.fails_with(complaint);
    }
    assert!(thief.is_signed_in().await);
    world.run(&["user", "secure", THIEF, "--since", "1h", "--json"]).await.json();
    assert!(world.factors(&ada).await.is_empty() && !thief.is_signed_in().await);
    world.mail.take(ADA, "Reset your").await;
}

#[tokio::test]
async fn it_changes_nothing_while_another_user_has_the_address() {
    let world = World::new().await;
    let (ada, thief, _) = world.ada().await;
    let since = world.time();
    world.move_address(&thief, THIEF).await;
    let other = world.add_user(ADA).await;
    let refused = secure(&world, &ada, &since).await;
    assert!(refused.status == 409 && refused.body.contains(&other) && thief.is_signed_in().await);
}

#[tokio::test]
async fn securing_again_from_a_later_time_does_not_bring_the_intruders_address_back() {
    let world = World::new().await;
    let (ada, thief, _) = world.ada().await;
    let first = world.time();
    world.move_address(&thief, THIEF).await;
    world.wait(HOUR);
    let later = world.time();
    world.wait(HOUR);
    world.order(&format!("POST /users/{ada}/disable")).await;
    for since in [first, later] {
        let done = secure(&world, &ada, &since).await.ok();
        assert!(done["email"] == ADA && done["reset_mailed"] == false);
    }
}
