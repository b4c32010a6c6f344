//! What the links in notices can do, and for how long.

use crate::support::*;

const MOVED: &str = "moved@example.com";

async fn report(world: &World, link: &str) -> Reply {
    world.browser().post("/not-me", &[("token", &query_of(link, "token").unwrap())]).await
}

/// A link as a3116d1 stored it, mailed to Ada's address just now.
async fn released_link(world: &World, user: &str, path: &str, purpose: &str) -> String {
    let token = format!("ar_link_{}", base64url(sha256(random_name())));
    let digest = match (hex::encode(sha256(&token)), world.database.is_postgres()) {
        (digest, true) => format!("'\\x{digest}'"),
        (digest, false) => format!("x'{digest}'"),
    };
    let (now, until) = (world.now() * 1000, (world.now() + 7 * DAY) * 1000);
    let row = format!(r#"{digest}, '{path}', '{ADA}', '{user}', '"{purpose}"', {now}, {until}"#);
    world.database.execute(&format!("INSERT INTO links VALUES ({row})")).await;
    format!("{ISSUER}{path}?token={token}")
}

#[tokio::test]
async fn a_mailbox_that_the_account_has_left_keeps_no_power() {
    let world = World::new().await;
    let (ada, owner, _) = world.ada().await;
    Passkey::added_in(&world, &owner).await;
    world.browser().post("/forgot-password", &[("email", ADA)]).await;
    owner.post("/login/mail-link", &[]).await;
    world.move_address(&owner, MOVED).await;

    let left: Vec<_> =
        world.settled_mail().await.into_iter().filter(|mail| mail.to == ADA).collect();
    let (with_link, without): (Vec<_>, Vec<_>) =
        left.iter().partition(|mail| mail.text.contains("token="));
    assert!(without.len() == 1 && without[0].subject.contains("address was changed"));
    assert_eq!(with_link.len(), 4);
    for mail in with_link {
        owner.open(&mail.link()).await.shows(400, "no longer works");
    }
    assert_eq!(world.order(&format!("GET /users/{ada}")).await["email"], MOVED);
}

#[tokio::test]
async fn only_the_notice_of_the_first_passkey_removes_passkeys_and_it_outlasts_a_reset() {
    let (world, google) = Google::world(&[]).await;
    let (ada, thief, _) = world.ada().await;
    Passkey::added_in(&world, &thief).await;
    let first = world.mail.take(ADA, "A passkey was added").await.link();
    Passkey::added_in(&world, &thief).await;
    let second = world.mail.take(ADA, "A passkey was added").await.link();
    google
        .round_trip(&world, &thief, &thief.post("/account/google/link", &[]).await, json!({}))
        .await;

    report(&world, &second).await.shows(200, "Everyone is signed out");
    assert_eq!(world.factors(&ada).await.len(), 3);
    world
        .browser()
        .choose_password(&world.mail.take(ADA, "Reset your").await.link(), PASSWORD)
        .await;
    world.wait(6 * DAY);
    world.browser().open(&first).await.shows(200, "the password and every passkey");
    report(&world, &first).await.shows(200, "Everyone is signed out");
    assert_eq!(world.factors(&ada).await, ["google:1001"]);
}

#[tokio::test]
async fn a_link_that_was_kept_dies_with_the_owners_reset_or_after_seven_days() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    Passkey::added_in(&world, &owner).await;
    let of_sign_in = world.mail.take(ADA, "New sign-in").await.link();
    let of_passkey = world.mail.take(ADA, "A passkey was added").await.link();
    owner.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    report(&world, &of_sign_in).await.shows(400, "no longer works");
    world.wait(7 * DAY);
    report(&world, &of_passkey).await.shows(400, "no longer works");
}

#[tokio::test]
async fn a_first_passkey_that_is_gone_leaves_no_link_to_use_against_the_owner() {
    let world = World::new().await;
    let (_, thief, _) = world.ada().await;
    Passkey::added_in(&world, &thief).await;
    let kept = world.mail.take(ADA, "A passkey was added").await.link();
    thief.remove("Remove: ", "Remove passkey").await.shows(200, "Passkey removed");
    Passkey::added_in(&world, &world.visit(ADA).await.0).await;
    report(&world, &kept).await.shows(400, "no longer works");
}

#[tokio::test]
async fn an_undo_link_that_a_release_mailed_works_until_it_expires() {
    let world = World::new().await;
    let (ada, thief, tokens) = world.ada().await;
    let undo =
        async || released_link(&world, &ada, "/undo-email-change", "undo_email_change").await;
    let (link, late) = (undo().await, undo().await);
    world.move_address(&thief, MOVED).await;
    thief.choose_password(&world.reset_link(MOVED).await, NEW_PASSWORD).await;
    Passkey::added_in(&world, &thief).await;
    world.wait(6 * DAY);

    let owner = world.browser();
    owner.open(&late).await.shows(200, "Undo the address change?");
    owner.fill(&link, "Undo the change", &[]).await.shows(200, "Everyone is signed out");
    assert_eq!(world.order(&format!("GET /users/{ada}")).await["email"], ADA);
    world.app.assert_ended(&tokens).await;
    assert!(world.factors(&ada).await.is_empty() && !thief.is_signed_in().await);
    assert_eq!(owner.open(&late).await.status, 400);
    owner.choose_password(&world.mail.take(ADA, "Reset your").await.link(), PASSWORD).await;
    assert!(owner.is_signed_in().await);

    let unused = undo().await;
    world.wait(7 * DAY);
    assert_eq!(owner.open(&unused).await.status, 400);
}

#[tokio::test]
async fn a_notice_that_a_release_mailed_still_removes_what_was_added_since() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    let kept = Passkey::added_in(&world, &browser).await;
    world.wait(MINUTE);
    let link = released_link(&world, &ada, "/not-me", "not_me").await;
    Passkey::added_in(&world, &browser).await;
    report(&world, &link).await.shows(200, "Everyone is signed out");
    assert_eq!(world.factors(&ada).await, [format!("passkey:{}", base64url(&kept.id))]);
}

#[tokio::test]
async fn the_page_warns_of_the_code_and_the_mail_says_what_was_removed() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    Passkey::added_in(&world, &owner).await;
    let link = world.mail.take(ADA, "A passkey was added").await.link();
    owner.open(&link).await.shows(200, "If you have lost both, stop here");
    report(&world, &link).await.shows(200, "Everyone is signed out");
    let text = world.mail.take(ADA, "Reset your").await.text;
    assert!(
        text.contains("removed, along with passkeys") && !text.contains("Nothing has"),
        "{text}"
    );
}
