//! A change to who can get in needs the best proof that the account has.

use crate::support::*;

const MOVED: &str = "moved@example.com";

/// Under `/account`.
const CHANGES: [&str; 10] = [
    "passkeys",
    "passkeys/remove",
    "google/link",
    "google/unlink",
    "authenticator/off",
    "recovery-codes",
    "api-keys",
    "password/remove",
    "email",
    "delete",
];

/// Every change leads to a page that says `asks`, and the account stays as it is.
async fn assert_changes_nothing(world: &World, user: &str, browser: &Browser, asks: &str) {
    let before = world.factors(user).await;
    let passkey = before.iter().find_map(|factor| factor.strip_prefix("passkey:"));
    let fields = [("email", MOVED), ("id", passkey.unwrap_or("1001"))];
    for change in CHANGES {
        browser.post(&format!("/account/{change}"), &fields).await.shows(200, asks);
    }
    browser.open("/account/authenticator").await.shows(200, asks);
    assert_eq!(browser.post("/account/passkeys/options", &[]).await.json()["signInFirst"], true);
    assert_eq!(world.factors(user).await, before);
}

#[tokio::test]
async fn the_password_alone_adds_no_way_in_moves_no_address_and_deletes_nothing() {
    let (world, google) = Google::world(&[]).await;
    let id = world.add_user(GMAIL).await;
    let (thief, _) = world.visit(GMAIL).await;
    assert_changes_nothing(&world, &id, &thief, "one more check").await;
    for level in ["mfa", "phr"] {
        thief
            .open(&world.app.authorize(&[("acr_values", level)]))
            .await
            .shows(200, "one more check");
    }
    let other = world.browser();
    let linking = google.sign_in(&world, &other, json!({})).await;
    let page = other.enter(&linking, GMAIL, PASSWORD).await;
    assert!(other.press(page.shows(200, "one more check"), "Don’t link").await.has_code());
    assert_eq!(world.factors(&id).await, ["password"]);
}

#[tokio::test]
async fn the_mailbox_alone_adds_no_passkey_and_removes_none() {
    let world = World::new().await;
    let (ada, owner, _) = world.ada().await;
    Passkey::added_in(&world, &owner).await;
    // A reset would stop at the passkey, so this thief has the password too.
    let (thief, _) = world.visit(ADA).await;
    assert_changes_nothing(&world, &ada, &thief, "Use your passkey").await;

    thief.post("/login/mail-link", &[]).await.shows(200, "Check your email");
    thief.fill(&world.mail.take(ADA, "Confirm that it’s you").await.link(), "Continue", &[]).await;
    assert_changes_nothing(&world, &ada, &thief, "Use your passkey").await;
}

#[tokio::test]
async fn the_mailbox_counts_only_in_the_browser_that_asked_and_for_five_minutes() {
    let world = World::new().await;
    let (ada, owner, _) = world.ada().await;
    let (thief, _) = world.visit(ADA).await;
    thief.fill("/account/delete", "Email me a link", &[]).await;
    let link = world.mail.take(ADA, "Confirm that it’s you").await.link();
    owner.open(&link).await.shows(400, "browser where you asked");

    let copy = owner.stolen();
    world.prove(&owner).await;
    assert!(!copy.is_signed_in().await);
    world.wait(5 * MINUTE + 1);
    owner.try_password(ADA, PASSWORD).await;
    assert_changes_nothing(&world, &ada, &owner, "one more check").await;
}

#[tokio::test]
async fn a_slow_mail_costs_the_password_again_but_no_second_mail() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    owner.fill("/account/email", "Email me a link", &[]).await;
    world.wait(10 * MINUTE);
    let link = world.mail.take(ADA, "Confirm that it’s you").await.link();
    let page = owner.fill(&link, "Continue", &[]).await;
    owner.enter(&page, ADA, PASSWORD).await.shows(200, "Change your address");
}

#[tokio::test]
async fn the_code_is_part_of_full_proof_and_is_typed_once() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let totp = Totp::added_in(&world, &owner).await;
    world.wait(HOUR);
    let page = owner.enter(&owner.open("/account/delete").await, ADA, PASSWORD).await;
    let page = totp.enter(&world, &owner, &page).await;
    world.confirm_by_mail(&owner, &page).await.shows(200, "Delete your account?");
    assert_eq!(claims(&world.app.sign_in(&owner, ADA, &[]).await.id)["acr"], "mfa");
}

#[tokio::test]
async fn right_after_a_sign_up_an_invitation_or_a_reset_a_factor_costs_no_second_mail() {
    let (world, google) = Google::world(&[]).await;
    for way in ["sign-up", "invitation", "reset", "google"] {
        let (email, browser) = (format!("{way}@gmail.com"), world.browser());
        match way {
            "sign-up" => browser.set_up_account(&world.sign_up_link(&email).await).await,
            "invitation" => {
                world.admin("POST /invitations", json!({ "email": email })).await.ok();
                browser.set_up_account(&world.mail.take(&email, "invited").await.link()).await
            }
            "reset" => {
                world.add_user(&email).await;
                browser.choose_password(&world.reset_link(&email).await, NEW_PASSWORD).await
            }
            _ => google.sign_in(&world, &browser, json!({ "email": email })).await,
        };
        browser.open("/account/authenticator").await.shows(200, "Set up your authenticator");
        let step_up = browser.open(&world.app.authorize(&[("acr_values", "phr")])).await;
        assert!(Passkey::new().create(&browser, &step_up).await.has_code(), "{way}");
    }
}

#[tokio::test]
async fn google_vouches_for_the_mailbox_only_of_an_account_that_it_has_just_made() {
    let (world, google) = Google::world(&[]).await;
    google.sign_in(&world, &world.browser(), json!({})).await;
    let later = world.browser();
    google.sign_in(&world, &later, json!({})).await;
    let page = later.open("/account/delete").await;
    world
        .confirm_by_mail(&later, page.shows(200, "one more check"))
        .await
        .shows(200, "Delete your");
}

#[tokio::test]
async fn a_google_address_that_was_confirmed_by_mail_links_with_no_second_mail() {
    let (world, google) = Google::world(&[]).await;
    let (ada, browser) = (world.add_user(ADA).await, world.browser());
    google.sign_in(&world, &browser, json!({ "email": ADA })).await;
    let page = browser.fill(&world.mail.take(ADA, "Confirm").await.link(), "Continue", &[]).await;
    assert!(browser.enter(&page, ADA, PASSWORD).await.has_code());
    assert_eq!(world.factors(&ada).await, ["password", "google:1001"]);
}

#[tokio::test]
async fn a_confirmation_ends_on_the_thing_that_was_being_done() {
    let (world, google) = Google::world(&[]).await;
    let (_, owner, _) = world.ada().await;
    Totp::added_in(&world, &owner).await;
    google
        .round_trip(&world, &owner, &owner.post("/account/google/link", &[]).await, json!({}))
        .await;
    let passkey = Passkey::added_in(&world, &owner).await;
    let id = base64url(&passkey.id);
    for (change, id, heading, button, done) in [
        ("passkeys", "", "Add a passkey", "", ""),
        ("google/link", "", "Link your Google account", "", ""),
        ("export", "", "Download your data", "", ""),
        ("passkeys/rename", &id, "Rename your passkey", "", ""),
        ("recovery-codes", "", "Make new recovery codes?", "New", "Save your recovery codes"),
        ("authenticator/off", "", "Turn off two-step verification?", "Turn off", "is off"),
        ("password/remove", "", "Remove your password?", "Remove", "Password removed"),
        ("passkeys/remove", &id, "Remove this passkey?", "", ""),
        ("google/unlink", "1001", "Unlink this Google account?", "Unlink", "unlinked"),
    ] {
        world.wait(6 * MINUTE);
        let asked = owner.post(&format!("/account/{change}"), &[("id", id)]).await;
        let page = passkey.sign_in(&owner, &asked).await;
        assert_eq!(page.texts("h1"), [heading]);
        assert_eq!(page.forms()[0].action, format!("/account/{change}"));
        if !button.is_empty() {
            owner.press(&page, button).await.shows(200, done);
        }
    }
}

#[tokio::test]
async fn what_was_begun_before_the_first_passkey_cannot_be_finished_after_it() {
    let (world, google) = Google::world(&[]).await;
    let (ada, early, _) = world.proven_ada().await;
    let (enrolment, trip) =
        (early.open("/account/authenticator").await, early.post("/account/google/link", &[]).await);
    early.fill("/account/email", "Send the link", &[("email", MOVED)]).await;
    let passkey = Passkey::added_in(&world, &world.visit(ADA).await.0).await;

    let code = Totp::shown_on(&enrolment).at(world.now());
    early.submit(&enrolment, "Turn on", &[("code", &code)]).await.shows(200, "Use your passkey");
    google.round_trip(&world, &early, &trip, json!({})).await.shows(200, "Use your passkey");
    assert_eq!(early.open(&world.mail.take(MOVED, "Confirm").await.link()).await.status, 400);
    assert_eq!(
        world.factors(&ada).await,
        ["password", &format!("passkey:{}", base64url(&passkey.id))]
    );
}

#[tokio::test]
async fn a_reset_gives_back_the_confirmation_mails_that_a_thief_used_up() {
    let world = World::with(&[("LIMIT_MAIL_PER_USER", "2/1h")]).await;
    let (_, thief, _) = world.ada().await;
    for status in [200, 200, 429] {
        assert_eq!(thief.post("/login/mail-link", &[]).await.status, status);
    }
    let owner = world.browser();
    owner.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    world.move_address(&owner, "moved@example.com").await;
}
