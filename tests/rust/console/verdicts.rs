//! What the console says stands in a user's way, and that its one action helps.

use super::*;

fn verdict(page: &Reply) -> String {
    page.texts(".verdict strong").first().cloned().unwrap_or_default()
}

const FINE: &str = "Nothing here stands in the way of a sign-in";

#[tokio::test]
async fn a_lock_is_named_with_its_end_and_unlocking_lifts_it() {
    let world = World::new().await;
    // Noon, so that the lock ends on the same day.
    world.wait(DAY + 12 * HOUR - world.now() % DAY);
    let (support, ada) = (world.operator("support").await, world.add_user(ADA).await);
    assert_eq!(verdict(&support.look_at(&ada).await), FINE);
    for tried in 1..=5 {
        assert!(!support.open("/users?filter=locked").await.text().contains(ADA), "{tried}");
        world.browser().try_password(ADA, "a wrong password").await;
        world.browser().try_password(BOB, "a wrong password").await;
        if tried == 1 {
            assert!(
                verdict(&support.look_at(&ada).await).starts_with("The password was wrong at 12:0")
            );
        }
    }
    assert_eq!(support.open("/users?filter=locked").await.texts(".list .name").len(), 1);
    let page = support.look_at(&ada).await;
    assert_eq!(verdict(&page), "Locked until 12:30 UTC after five wrong passwords");
    assert_eq!(verdict(&support.browser.press(&page, "Unlock").await), FINE);
    assert!(!support.open("/users?filter=locked").await.text().contains(ADA));
    world.visit(ADA).await;
}

#[tokio::test]
async fn wrong_codes_lead_to_a_recovery_that_waits_and_that_the_owner_can_cancel() {
    let world = World::new().await;
    let (support, (ada, owner, _)) = (world.operator("support").await, world.ada().await);
    Totp::added_in(&world, &owner).await;
    let browser = world.browser();
    let page = browser.try_password(ADA, PASSWORD).await;
    browser.submit(&page, "Continue", &[("code", "000000")]).await;
    let look = support.look_at(&ada).await;
    assert!(verdict(&look).starts_with("The two-step code was wrong"));
    for _ in 0..4 {
        browser.submit(&page, "Continue", &[("code", "000000")]).await;
    }
    assert!(verdict(&support.look_at(&ada).await).ends_with("after too many wrong two-step codes"));
    support.post("/user/unlock", &[("id", &ada)]).await;

    let start =
        async || support.browser.fill(&look.link("Start a recovery"), "Start the wait", &[]).await;
    assert!(verdict(&start().await).starts_with("Two-step verification will be turned off on"));
    start().await.shows(409, "waiting already");
    support.open("/users?filter=waiting").await.shows(200, ADA);
    let mail = world.mail.take(ADA, "is waiting").await;
    assert!(mail.text.contains("our support team’s tools"));
    world.browser().fill(&mail.link(), "Cancel the request", &[]).await;
    assert!(!support.open("/users?filter=waiting").await.text().contains(ADA));

    for (lost, status, cause) in
        [("mailbox", 400, "change the address"), ("passkeys", 409, "has no passkeys")]
    {
        support
            .post("/user/start-recovery", &[("id", &ada), ("part", lost)])
            .await
            .shows(status, cause);
    }
    world.run(&["user", "start-recovery", ADA, "authenticator"]).await.ok();
    world.pass(3 * DAY - MINUTE).await;
    assert!(world.factors(&ada).await.contains(&"totp".to_owned()));
    world.pass(2 * MINUTE).await;
    assert_eq!(world.factors(&ada).await, ["password"]);
}

#[tokio::test]
async fn refused_mail_is_named_with_the_servers_reply_until_the_address_is_mended() {
    let world = World::new().await;
    let (support, admin, ada) =
        (world.operator("support").await, world.operator("admin").await, world.add_user(ADA).await);
    world.settled_mail().await;
    world.mail.state().refusing = Some(("RCPT", "550 5.1.1 no such mailbox"));
    support.post("/user/reset", &[("id", &ada)]).await;
    world.settled_mail().await;
    let page = support.look_at(&ada).await;
    assert!(
        verdict(&page).starts_with("The reset mail was refused: ")
            && verdict(&page).contains("no such mailbox")
    );
    page.shows(200, "Change the address: takes admin");

    world.mail.state().refusing = None;
    let form = admin.look_at(&ada).await.link("Change the address");
    admin
        .browser
        .fill(&form, "Change the address", &[("email", "support@staff.example.com")])
        .await
        .shows(409, "already belongs");
    assert_eq!(
        verdict(&admin.browser.fill(&form, "Change the address", &[("email", NEW_ADDRESS)]).await),
        FINE
    );

    world.settled_mail().await;
    world.mail.state().refusing = Some(("RCPT", "451 4.3.0 try later"));
    support.post("/user/reset", &[("id", &ada)]).await;
    let is_stuck = async || {
        verdict(&support.look_at(&ada).await).starts_with("The reset mail is stuck").then_some(())
    };
    eventually("the mail to be stuck", is_stuck).await;
    support.open("").await.shows(200, "try later");
}

#[tokio::test]
async fn an_apps_demand_is_named_for_those_who_use_that_app() {
    let world = World::new().await;
    let (viewer, (ada, browser, _)) = (world.operator("viewer").await, world.proven_ada().await);
    world.add_client("vault", json!({ "name": "Vault", "min_acr": "mfa" })).await;
    let page = viewer.look_at(&ada).await;
    assert_eq!(verdict(page.shows(200, "Vault demands a second factor and there is none.")), FINE);
    world.admin("PATCH /clients/bank", json!({ "min_acr": "phr" })).await.ok();
    assert_eq!(
        verdict(&viewer.look_at(&ada).await),
        "Example Bank demands a passkey and there is none"
    );
    Passkey::added_in(&world, &browser).await;
    assert!(!viewer.look_at(&ada).await.text().contains("demands"));
}

#[tokio::test]
async fn a_takeover_is_undone_after_a_look_at_what_that_would_do() {
    let world = World::new().await;
    let ada = world.add_user(ADA).await;
    world.wait(8 * DAY);
    let (admin, (thief, _)) = (world.operator("admin").await, world.visit(ADA).await);
    world.move_address(&thief, NEW_ADDRESS).await;
    let noise = format!("({}, 'user.name_changed', '{ada}', {})", world.now() * 1000, i64::MAX);
    let noise = vec![noise; 300].join(",");
    world
        .database
        .execute(&format!("INSERT INTO events (at, kind, user_id, expires_at) VALUES {noise}"))
        .await;
    // The owner knows only the address that the account has left.
    let found = admin.open(&format!("/users?q={ADA}")).await;
    let page = admin.browser.open(&found.attributes(".list .name", "href")[0]).await;
    assert!(
        verdict(&page).starts_with(&format!("The address was changed from {ADA} to {NEW_ADDRESS}"))
    );
    let form = admin.browser.open(&page.link("Secure the account")).await;
    admin
        .browser
        .submit(&form, "See what", &[("since", "2999-01-01T00:00")])
        .await
        .shows(400, "in the future");
    let preview = admin.browser.submit(&form, "See what", &[("since", &form.field("since"))]).await;
    preview.shows(200, &format!("The address goes back from {NEW_ADDRESS} to {ADA}."));
    assert!(thief.is_signed_in().await);
    let after = admin.browser.press(&preview, "Secure the account").await;
    assert_eq!(verdict(&after), "There is no password, passkey or linked account");
    assert!(!thief.is_signed_in().await && after.text().contains(ADA));
}

#[tokio::test]
async fn support_enables_only_whom_the_console_disabled() {
    let world = World::new().await;
    let (support, ada) = (world.operator("support").await, world.add_user(ADA).await);
    let page = support.post("/user/disable", &[("id", &ada)]).await;
    assert!(verdict(&page).ends_with("by Ada (support@staff.example.com)"));
    assert_eq!(verdict(&support.browser.fill(&page.link("Enable"), "Enable", &[]).await), FINE);

    let file = world.file("users.csv", format!("id,email,sms\nauth0|a/b?c,{BOB},1\n"));
    world.run(&["user", "import", &file, "--second-factor-field=sms"]).await.ok();
    let held = [("id", "auth0|a/b?c")];
    let page = support.look_at(held[0].1).await;
    assert_eq!(verdict(&page), "Disabled, because the import could not bring their second factor");
    support.post("/user/disable", &held).await.shows(409, "disabled already");
    support.post("/user/enable", &held).await.shows(403, "Only an admin enables");
}

#[tokio::test]
async fn an_invited_user_is_unconfirmed_until_they_follow_the_link() {
    let world = World::new().await;
    let support = world.operator("support").await;
    let page = support.post("/users/invite", &[("email", BOB), ("name", "Bob")]).await;
    assert_eq!(verdict(&page), "The address has not been confirmed");
    world.mail.take(BOB, "").await;
    support.browser.press(&page, "Mail the link").await.shows(200, "on its way");
    world.browser().set_up_account(&world.mail.take(BOB, "").await.link()).await;
    assert!(!support.open("/users?filter=unverified").await.text().contains(BOB));
}

#[tokio::test]
async fn no_other_finding_hides_a_wrong_password_or_a_lock_from_before_the_account() {
    let world = World::new().await;
    for _ in 0..5 {
        world.browser().try_password(ADA, "a wrong password").await;
    }
    let (support, ada) = (world.operator("support").await, world.add_user(ADA).await);
    world.admin("PATCH /clients/bank", json!({ "min_acr": "phr" })).await.ok();
    assert!(verdict(&support.look_at(&ada).await).starts_with("Locked until"));
    let page = support.post("/user/unlock", &[("id", &ada)]).await;
    assert_eq!(verdict(&page), "Example Bank demands a passkey and there is none");
    world.browser().try_password(ADA, "a wrong password").await;
    let page = support.browser.press(&support.look_at(&ada).await, "Send a reset link").await;
    assert!(
        verdict(&page).starts_with("The password was wrong")
            && verdict(&page).ends_with("has not been used")
    );

    let browser = world.browser();
    browser.try_password(ADA, PASSWORD).await;
    Totp::added_in(&world, &browser).await;
    let page = support.look_at(&ada).await;
    assert_eq!(
        verdict(page.shows(200, "If that was not the owner").shows(200, "Signing in takes a code")),
        FINE
    );
}
