//! A wait is time that the owner had.

use crate::support::*;

/// Support starts it, since a user could not while mail is down.
async fn start_unheard(world: &World) -> Loser {
    let ada = Loser::of(world, "passkeys").await;
    world.settled_mail().await;
    world.mail.state().down = true;
    world.order(&format!("POST /users/{}/recovery-requests/passkeys", ada.id)).await;
    ada
}

async fn hear(world: &World) -> Vec<Mail> {
    world.mail.state().down = false;
    world.wait(5 * MINUTE);
    world.settled_mail().await
}

#[tokio::test]
async fn it_counts_from_delivery_and_the_link_that_cancels_lasts_as_long() {
    let world = World::new().await;
    let ada = start_unheard(&world).await;
    world.pass(2 * DAY + HOUR).await;
    let notice = hear(&world).await.pop().unwrap();
    world.pass(3 * DAY - HOUR).await;
    assert!(ada.still_has_it(&world).await);
    world.browser().open(&notice.link()).await.shows(200, "Cancel this request?");
    world.pass(HOUR).await;
    assert!(!ada.still_has_it(&world).await);
}

#[tokio::test]
async fn it_never_ends_while_no_notice_was_delivered() {
    let world = World::new().await;
    let ada = start_unheard(&world).await;
    for _ in 0..3 {
        world.pass(4 * DAY).await;
        assert!(ada.still_has_it(&world).await);
    }
    assert!(hear(&world).await.iter().any(|mail| mail.subject.ends_with("is waiting")));
    world.pass(3 * DAY - HOUR).await;
    assert!(ada.still_has_it(&world).await);
    world.pass(HOUR).await;
    assert!(!ada.still_has_it(&world).await);
}

#[tokio::test]
async fn a_notice_that_the_mail_server_refuses_does_not_count() {
    let world = World::new().await;
    let ada = Loser::of(&world, "passkeys").await;
    world.settled_mail().await;
    world.mail.state().refusals.push_back("550 5.1.1 no such user");
    world.order(&format!("POST /users/{}/recovery-requests/passkeys", ada.id)).await;
    assert!(world.settled_mail().await.is_empty());
    world.pass(3 * DAY).await;
    assert!(ada.still_has_it(&world).await);
}

#[tokio::test]
async fn one_that_falls_due_while_no_server_runs_waits_another_day_with_a_new_notice() {
    for loss in LOSSES {
        let mut world = World::new().await;
        let ada = Loser::of(&world, loss).await;
        ada.ask(&world).await;
        world.settled_mail().await;
        world.stop().await;
        world.wait(30 * DAY);
        world.start().await;
        world.maintain().await;
        let told = world.settled_mail().await;
        let notice = told
            .iter()
            .find(|mail| mail.to == ADA && mail.subject.ends_with("is waiting"))
            .unwrap();
        world.pass(DAY - HOUR).await;
        assert!(ada.still_has_it(&world).await, "{loss}");
        world.browser().open(&notice.link()).await.shows(200, "Cancel this request?");
        world.pass(HOUR).await;
        assert!(!ada.still_has_it(&world).await, "{loss}");
    }
}

#[tokio::test]
async fn each_live_session_is_shown_it_once_on_its_way_to_an_app() {
    let world = World::new().await;
    let ada = Loser::of(&world, "passkeys").await;
    let (second, _) = world.visit(ADA).await;
    ada.ask(&world).await;
    for browser in [&ada.browser, &second] {
        let silent = browser.open(&world.app.authorize(&[("prompt", "none")])).await;
        assert_eq!(silent.returned_error(), "login_required");
        let page = browser.open(&world.app.authorize(&[])).await;
        page.shows(200, "A change to your account is waiting");
        assert!(browser.press(&page, "Continue").await.has_code());
        assert!(browser.open(&world.app.authorize(&[])).await.has_code());
    }
}
