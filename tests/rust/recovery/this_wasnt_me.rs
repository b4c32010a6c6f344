//! What the links in notices can do, and for how long.

use crate::support::*;

const MOVED: &str = "moved@example.com";

async fn report(world: &World, link: &str) -> Reply {
    world.browser().post("/not-me", &[("token", &query_of(link, "token").unwrap())]).await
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
    let passkey = Passkey::added_in(&world, &thief).await;
    let first = world.mail.take(ADA, "A passkey was added").await.link();
    Passkey::added_in(&world, &thief).await;
    let second = world.mail.take(ADA, "A passkey was added").await.link();
    google
        .round_trip(&world, &thief, &thief.post("/account/google/link", &[]).await, json!({}))
        .await;

    report(&world, &second).await.shows(200, "Everyone is signed out");
    assert_eq!(world.factors(&ada).await.len(), 3);
    let page =
        thief.choose_password(&world.mail.take(ADA, "Reset your").await.link(), PASSWORD).await;
    passkey.sign_in(&thief, &page).await;
    assert!(thief.is_signed_in().await);
    world.wait(6 * DAY);
    world.browser().open(&first).await.shows(200, "the password and every passkey");
    report(&world, &first).await.shows(200, "Everyone is signed out");
    assert_eq!(world.factors(&ada).await, ["google:1001"]);
}

#[tokio::test]
async fn a_link_that_was_kept_dies_with_the_owners_reset_or_after_seven_days() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let passkey = Passkey::added_in(&world, &owner).await;
    let of_sign_in = world.mail.take(ADA, "New sign-in").await.link();
    let of_passkey = world.mail.take(ADA, "A passkey was added").await.link();
    passkey
        .sign_in(&owner, &owner.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await)
        .await;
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
async fn the_page_warns_of_the_code_and_the_mail_says_what_was_removed() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    Totp::added_in(&world, &owner).await;
    Passkey::added_in(&world, &owner).await;
    let link = world.mail.take(ADA, "A passkey was added").await.link();
    owner
        .open(&link)
        .await
        .shows(200, "If you have lost both, stop here")
        .shows(200, "only after 3 days");
    report(&world, &link).await.shows(200, "Everyone is signed out");
    let text = world.mail.take(ADA, "Reset your").await.text;
    assert!(
        text.contains("removed, along with passkeys") && !text.contains("Nothing has"),
        "{text}"
    );
}
