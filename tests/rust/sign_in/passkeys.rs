//! Passkeys.

use crate::support::*;

async fn works(world: &World, passkey: &Passkey) -> bool {
    let browser = world.browser();
    let reply = passkey.sign_in(&browser, &browser.open(&world.app.authorize(&[])).await).await;
    assert!(
        reply.has_code()
            || reply
                .shows(400, "That passkey didn’t work")
                .text()
                .contains("Sign in to Example Bank")
    );
    reply.has_code()
}

#[tokio::test]
async fn a_passkey_is_offered_after_sign_up_and_reset_but_not_at_sign_in() {
    let world = World::new().await;
    let browser = world.browser();
    browser.set_up_account(&world.sign_up_link(ADA).await).await.shows(200, "Create a passkey");
    world.browser().try_password(ADA, PASSWORD).await.shows(200, "Your account");
    let offer = browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    let mut passkey = Passkey::new();
    passkey.create(&browser, &offer).await.shows(200, "Your account");
    assert!(works(&world, &passkey).await);
    world.mail.take(ADA, "A passkey was added").await;
}

#[tokio::test]
async fn ceremonies_are_discoverable_verified_and_say_nothing_of_accounts() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    let passkey = Passkey::added_in(&world, &browser).await;
    let create = browser.post("/account/passkeys/options", &[]).await.ok()["options"].clone();
    let selection = &create["authenticatorSelection"];
    assert_eq!(
        [&selection["residentKey"], &selection["userVerification"]],
        ["required", "required"]
    );
    assert_eq!(create["excludeCredentials"][0]["id"], base64url(&passkey.id));
    let other = world.browser();
    let get = other.post("/login/passkey/options", &[("email", ADA)]).await.ok()["options"].clone();
    assert!(
        get["userVerification"] == "required"
            && get["allowCredentials"].as_array().is_none_or(Vec::is_empty)
    );

    let id = claims(
        &world
            .app
            .finish(&passkey.sign_in(&other, &other.open(&world.app.authorize(&[])).await).await)
            .await
            .id,
    );
    assert_eq!(
        (&id["sub"], &id["acr"], &id["amr"]),
        (&json!(ada), &json!("phr"), &json!(["swk", "user", "mfa"]))
    );
}

#[tokio::test]
async fn an_assertion_that_is_wrong_in_any_way_is_refused() {
    let world = World::new().await;
    let mut passkey = Passkey::added_in(&world, &world.ada().await.1).await;
    world.add_user(BOB).await;
    let bobs = Passkey::added_in(&world, &world.visit(BOB).await.0).await;

    passkey.flags = PRESENT;
    assert!(!works(&world, &passkey).await);
    (passkey.flags, passkey.origin) = (PRESENT | VERIFIED, "https://evil.id.example.test".into());
    assert!(!works(&world, &passkey).await);
    passkey.origin = ISSUER.into();
    let own_handle = std::mem::replace(&mut passkey.user_handle, bobs.user_handle.clone());
    assert!(!works(&world, &passkey).await);
    let mut another_key = Passkey::new();
    another_key.user_handle = own_handle.clone();
    assert!(!works(&world, &another_key).await);
    another_key.id = passkey.id.clone();
    assert!(!works(&world, &another_key).await);
    passkey.user_handle = own_handle;
    assert!(works(&world, &passkey).await);
}

#[tokio::test]
async fn a_registration_needs_verification_our_origin_and_an_unused_id() {
    let world = World::new().await;
    let adas = Passkey::added_in(&world, &world.ada().await.1).await;
    world.add_user(BOB).await;
    let (browser, _) = world.visit(BOB).await;
    world.prove(&browser).await;
    let spoilers: [&dyn Fn(&mut Passkey); 3] =
        [&|key| key.flags = PRESENT, &|key| key.origin = "https://evil.test".into(), &|key| {
            key.id = adas.id.clone()
        }];
    for spoil in spoilers {
        let mut passkey = Passkey::new();
        spoil(&mut passkey);
        passkey
            .create(&browser, &browser.open("/account/security").await)
            .await
            .shows(400, "That passkey didn’t work");
    }
    assert!(works(&world, &adas).await && world.database.count("passkeys").await == 1);
}

#[tokio::test]
async fn a_challenge_works_once_in_its_own_browser_and_not_for_long() {
    let world = World::new().await;
    let passkey = Passkey::added_in(&world, &world.ada().await.1).await;
    let browser = world.browser();
    let start = async || browser.post("/login/passkey/options", &[]).await.ok();
    let answer = async |browser: Browser, ceremony: &Value| {
        let fields = [
            ("challenge", ceremony["challenge"].as_str().unwrap()),
            ("credential", &passkey.assert(&ceremony["options"])),
        ];
        browser.post("/login/passkey", &fields).await.status == 200
    };
    let (first, late) = (start().await, start().await);
    assert!(!answer(world.browser(), &first).await);
    assert_eq!(
        join_all((0..5).map(|_| answer(browser.stolen(), &first)))
            .await
            .iter()
            .filter(|won| **won)
            .count(),
        1
    );
    world.wait(10 * MINUTE);
    assert!(!answer(browser.stolen(), &late).await);
}

#[tokio::test]
async fn synced_passkeys_work_and_a_cloned_counter_does_not() {
    let world = World::new().await;
    let mut passkey = Passkey::added_in(&world, &world.ada().await.1).await;
    for backup in [0, BACKUP_ELIGIBLE | BACKED_UP, BACKUP_ELIGIBLE, 0] {
        passkey.flags = PRESENT | VERIFIED | backup;
        assert!(works(&world, &passkey).await, "{backup:#x}");
    }
    passkey.counter = 5;
    assert!(works(&world, &passkey).await && !works(&world, &passkey).await);
}

#[tokio::test]
async fn only_a_synced_passkey_may_move_to_a_manager_that_never_counts() {
    const SYNCED: u8 = BACKUP_ELIGIBLE | BACKED_UP;
    let world = World::new().await;
    let mut passkey = Passkey::added_in(&world, &world.ada().await.1).await;
    for (backup, counter, passes) in [
        (0, 5, true),
        (0, 0, false),
        (SYNCED, 0, false),
        (SYNCED, 6, true),
        (SYNCED, 0, true),
        // Some managers set no flags either.
        (0, 0, true),
        (0, 0, true),
        // A count that is given still has to rise.
        (SYNCED, 6, false),
        (SYNCED, 7, true),
    ] {
        (passkey.flags, passkey.counter) = (PRESENT | VERIFIED | backup, counter);
        assert_eq!(works(&world, &passkey).await, passes, "{backup:#x} {counter}");
    }
}

#[tokio::test]
async fn several_passkeys_are_named_listed_and_removed_but_a_way_in_stays() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    browser.post("/account/password/remove", &[]).await.shows(409, "last way to sign in");
    let (first, second) =
        (Passkey::added_in(&world, &browser).await, Passkey::added_in(&world, &browser).await);
    let (first_id, second_id) = (base64url(&first.id), base64url(&second.id));
    assert!(works(&world, &first).await);
    let rows = browser
        .post("/account/passkeys/rename", &[("id", &first_id), ("name", "Laptop")])
        .await
        .texts("[data-passkey-row]");
    assert!(
        rows[0].starts_with("Laptop")
            && rows[0].contains("Last used")
            && rows[1].contains("Never used"),
        "{rows:?}"
    );

    world.add_user(BOB).await;
    let (bobs, _) = world.visit(BOB).await;
    world.prove(&bobs).await;
    for action in ["/account/passkeys/rename", "/account/passkeys/remove"] {
        assert_eq!(bobs.post(action, &[("id", &first_id), ("name", "Mine")]).await.status, 404);
    }
    browser.remove("Remove password", "Remove password").await.shows(200, "Password removed");
    assert_eq!(world.browser().try_password(ADA, PASSWORD).await.status, 400);
    let removals = join_all(
        [&first_id, &second_id]
            .map(async |id| browser.post("/account/passkeys/remove", &[("id", id)]).await.status),
    )
    .await;
    assert!(removals == [200, 409] || removals == [409, 200], "{removals:?}");
    assert_eq!(
        [works(&world, &first).await, works(&world, &second).await],
        [removals[0] == 409, removals[1] == 409]
    );
}

#[tokio::test]
async fn switched_off_passkeys_are_gone_and_count_as_no_way_in() {
    let mut world = World::new().await;
    let (_, browser, _) = world.ada().await;
    Passkey::added_in(&world, &browser).await;
    world.restart_with(&[("PASSKEYS", "off")]).await;
    for page in [browser.open("/account/security").await, world.browser().open("/login").await] {
        assert!(page.texts("[data-passkey], [autocomplete~=webauthn]").is_empty());
    }
    for action in ["/login/passkey/options", "/account/passkeys/options"] {
        assert_eq!(browser.post(action, &[]).await.status, 404);
    }
    browser.post("/account/password/remove", &[]).await.shows(409, "last way to sign in");
    world.browser().set_up_account(&world.sign_up_link(BOB).await).await.shows(200, "Your account");
}

#[tokio::test]
async fn a_phished_code_cannot_add_a_passkey_beside_the_owners() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let (_, totp) = (Passkey::added_in(&world, &owner).await, Totp::added_in(&world, &owner).await);
    let thief = world.browser();
    totp.enter(&world, &thief, &thief.try_password(ADA, PASSWORD).await).await;
    for action in ["/account/passkeys", "/account/email"] {
        thief.post(action, &[]).await.shows(200, "Use your passkey");
    }
}

#[tokio::test]
async fn a_passkey_is_removed_along_with_its_sessions() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let (kept, lost, finder) = (
        Passkey::added_in(&world, &owner).await,
        Passkey::added_in(&world, &owner).await,
        world.browser(),
    );
    lost.sign_in(&finder, &finder.open("/login").await).await;
    owner.post("/account/passkeys/remove", &[("id", &base64url(&lost.id))]).await;
    assert!(owner.is_signed_in().await && !finder.is_signed_in().await);
    assert!(works(&world, &kept).await && !works(&world, &lost).await);
}
