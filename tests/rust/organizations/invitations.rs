//! Inviting someone, and what the link does for whom.

use crate::support::*;

async fn sign_up_by(browser: &Browser, link: &str) -> Reply {
    let fields = [("name", "Ada"), ("password", PASSWORD)];
    browser.skip_offer(browser.fill(link, "Create account and join", &fields).await).await
}

async fn assert_is_over(world: &World, link: &str) {
    world.browser().open(link).await.shows(400, "used, replaced or revoked");
}

#[tokio::test]
async fn a_new_person_goes_from_the_mail_to_the_app_in_one_pass() {
    let world = World::with(&[FIRMS]).await;
    let link = world.firm("acme").await.invite(&world, "acme", ADA, "admin").await;
    assert!(!world.database.dump().await.contains(&query_of(&link, "token").unwrap()));
    // As a mail scanner would.
    world.browser().open(&link).await.shows(200, "acme Ltd");
    let browser = world.browser();
    let onward = sign_up_by(&browser, &link).await;
    assert!(
        onward.location().starts_with(RESTART) && onward.param("organization").unwrap() == "acme"
    );
    let told = claims(
        &world
            .app
            .finish(&browser.open(&world.app.authorize(&[("organization", "acme")])).await)
            .await
            .id,
    );
    assert_eq!(
        json!([told["email"], told["email_verified"], told["org_roles"]]),
        json!([ADA, true, ["admin"]])
    );
    assert_is_over(&world, &link).await;
}

#[tokio::test]
async fn it_passes_a_closed_sign_up_only_if_the_operator_allowed_the_organization() {
    for mode in ["closed", "waitlist"] {
        let world = World::with(&[FIRMS, ("SIGNUP", mode)]).await;
        let owner = world.colleague(BOB).await;
        owner.post("new", &[("name", "Acme")]).await.shows(200, "Settings");
        let slug = world.database.value("SELECT slug FROM organizations").await;
        let (link, browser) = (owner.invite(&world, &slug, ADA, "member").await, world.browser());
        browser.open(&link).await.shows(200, "sign-up isn’t open");
        owner
            .open(&format!("{slug}/invitations"))
            .await
            .shows(200, "only people who have an account");
        let token = query_of(&link, "token").unwrap();
        browser
            .post(
                "/organizations/invitation",
                &[("token", &token), ("name", "Ada"), ("password", PASSWORD)],
            )
            .await;
        assert_eq!(world.database.count("users").await, 1, "{mode}");
        world.change_firm(&slug, json!({ "allowed": true })).await;
        sign_up_by(&browser, &link).await;
        assert_eq!(world.listed(&slug, "members").await.len(), 2, "{mode}");
    }
}

#[tokio::test]
async fn the_rules_on_domains_hold_when_it_is_sent_and_when_it_is_used() {
    let mut world = World::with(&[FIRMS]).await;
    let owner = world.firm("acme").await;
    let token = query_of(&owner.invite(&world, "acme", ADA, "member").await, "token").unwrap();
    world.restart_with(&[("SIGNUP_DOMAINS", "acme.test")]).await;
    owner.try_to_invite("acme", BOB, "member").await.shows(400, "takes no addresses");
    let fields = [("token", token.as_str()), ("name", "Ada"), ("password", PASSWORD)];
    assert!(world.browser().post("/organizations/invitation", &fields).await.status >= 400);
    assert_eq!(world.database.count("users").await, 1);
}

#[tokio::test]
async fn someone_signed_in_under_another_address_is_told_and_can_switch() {
    let world = World::with(&[FIRMS]).await;
    let (ada, bob) = (world.add_user(ADA).await, world.colleague(BOB).await);
    let link = world.firm("acme").await.invite(&world, "acme", ADA, "member").await;
    let page = bob.browser.open(&link).await;
    page.shows(200, "this invitation is for another address");
    assert!(bob.post("join", &[("id", "acme")]).await.status >= 400);
    let page = bob.browser.press(&page, "Log out and switch").await;
    let page =
        bob.browser.enter(&bob.browser.open(&page.link("Sign in")).await, ADA, PASSWORD).await;
    bob.browser.press(&page, "Accept").await;
    assert_eq!(
        [world.roles("acme", &ada).await, world.roles("acme", &bob.id).await],
        [json!(["member"]), Value::Null]
    );
}

#[tokio::test]
async fn a_pasted_list_is_read_as_people_paste_it_and_goes_whole_or_not_at_all() {
    let world = World::with(&[FIRMS]).await;
    let owner = world.firm("acme").await;
    owner
        .try_to_invite("acme", "a@x.test, b@x,test", "member")
        .await
        .shows(400, "Nothing was sent");
    let many = Vec::from_iter((0..51).map(|n| format!("u{n}@x.test"))).join("\n");
    owner.try_to_invite("acme", &many, "member").await.shows(400, "1 to 50");
    assert!(world.listed("acme", "invitations").await.is_empty());
    let pasted =
        "\u{feff}A@x.test;\r\n\"Byron, Ada\" <b@x.test>,\tc@x.test\u{a0}a@x.test\nowner@acme.test,";
    let page = owner.try_to_invite("acme", pasted, "member").await;
    assert_eq!(
        page.shows(200, "members already").texts("[data-invitation] strong"),
        ["a@x.test", "b@x.test", "c@x.test"]
    );
}

#[tokio::test]
async fn a_link_ends_when_it_is_replaced_revoked_or_old_or_its_inviter_loses_the_right() {
    let world = World::with(&[FIRMS]).await;
    let (owner, admin) = (world.firm("acme").await, world.member("acme", "admin").await);
    let first = owner.invite(&world, "acme", ADA, "member").await;
    let page = owner.browser.fill("/organizations/acme/invitations", "Send it again", &[]).await;
    assert_is_over(&world, &first).await;
    let second = world.mail.take(ADA, INVITED).await.link();
    world.browser().open(&second).await.shows(200, "Join");
    owner.browser.press(&page, "Revoke").await;
    assert_is_over(&world, &second).await;

    let of_admin = admin.invite(&world, "acme", BOB, "admin").await;
    for role in ["member", "admin"] {
        world.seat("acme", &admin.id, role).await;
        assert_is_over(&world, &of_admin).await;
    }
    let before_reset = admin.invite(&world, "acme", BOB, "admin").await;
    world.browser().choose_password(&world.reset_link(&admin.email).await, NEW_PASSWORD).await;
    assert_is_over(&world, &before_reset).await;
    let old = owner.invite(&world, "acme", ADA, "member").await;
    world.wait(7 * DAY + 1);
    assert_is_over(&world, &old).await;
}

#[tokio::test]
async fn an_admin_cannot_replace_an_owners_invitation_or_revoke_it_unnoticed() {
    let world = World::with(&[FIRMS]).await;
    let (owner, admin) = (world.firm("acme").await, world.member("acme", "admin").await);
    let link = owner.invite(&world, "acme", ADA, "owner").await;
    assert!(admin.try_to_invite("acme", ADA, "member").await.text().contains("Ask an owner"));
    world.browser().open(&link).await.shows(200, "as: Owner");
    admin.post("acme/invitations/revoke", &[("id", ADA)]).await.shows(200, "Removed");
    assert!(
        world
            .settled_mail()
            .await
            .iter()
            .any(|mail| mail.to == owner.email && mail.text.contains("was revoked"))
    );
}

#[tokio::test]
async fn whether_an_address_has_an_account_shows_nowhere() {
    let world = World::with(&[FIRMS]).await;
    let owner = world.firm("acme").await;
    world.add_user(ADA).await;
    let page = owner.try_to_invite("acme", &format!("{ADA} {BOB}"), "member").await;
    let rows = page.texts("[data-invitation]");
    assert_eq!(rows[0].replace(ADA, BOB), rows[1]);
    let rows = owner.open("acme/activity").await.texts(".events strong");
    assert_eq!(rows[1].replace(ADA, BOB), rows[0]);
}

#[tokio::test]
async fn they_are_limited_for_each_user_organization_and_recipient() {
    let limits = [
        ("LIMIT_INVITATIONS_PER_USER", "3/24h"),
        ("LIMIT_INVITATIONS_PER_ORGANIZATION", "4/24h"),
        ("LIMIT_INVITATIONS_PER_ADDRESS", "2/24h"),
    ];
    let world = World::with(&[&[FIRMS], &limits[..]].concat()).await;
    let (owner, admin) = (world.firm("acme").await, world.member("acme", "admin").await);
    let turns = [
        (&owner, "a", 200),
        (&owner, "a", 200),
        (&owner, "a", 429),
        (&owner, "b", 200),
        (&owner, "c", 429),
        (&admin, "c", 200),
        (&admin, "d", 429),
    ];
    for (inviter, name, status) in turns {
        assert_eq!(
            inviter.try_to_invite("acme", &format!("{name}@x.test"), "member").await.status,
            status,
            "{name}"
        );
    }
}

#[tokio::test]
async fn many_organizations_together_cannot_flood_one_mailbox() {
    let world = World::with(&[FIRMS, ("LIMIT_INVITATIONS_PER_ADDRESS", "1/24h")]).await;
    let spammer = world.colleague(BOB).await;
    for name in ["A", "B", "C", "D"] {
        spammer.post("new", &[("name", name)]).await.shows(200, "Settings");
    }
    for slug in world.database.rows("SELECT slug FROM organizations").await {
        spammer.try_to_invite(&slug[0], ADA, "member").await.shows(200, "Sent.");
    }
    assert_eq!(world.settled_mail().await.iter().filter(|mail| mail.to == ADA).count(), 2);
}

#[tokio::test]
async fn a_name_in_one_carries_no_link() {
    let world = World::with(&[FIRMS]).await;
    let owner = world.firm("acme").await;
    owner.post("acme/name", &[("name", "<a href=x>Pay at https://evil.example/now")]).await;
    world
        .admin(&format!("PATCH /users/{}", owner.id), json!({ "name": "www.evil.example" }))
        .await
        .ok();
    owner.try_to_invite("acme", ADA, "member").await.shows(200, "Sent.");
    let mail = world.mail.take(ADA, INVITED).await;
    let all = [mail.subject, mail.text, mail.html].concat();
    assert!(
        all.contains("evil") && !all.contains("evil.example") && !all.contains("<a href=x"),
        "{all}"
    );
}

#[tokio::test]
async fn two_presses_at_once_make_one_account_and_one_member() {
    let world = World::with(&[FIRMS]).await;
    let link = world.firm("acme").await.invite(&world, "acme", ADA, "member").await;
    let token = query_of(&link, "token").unwrap();
    let fields = [("token", token.as_str()), ("name", "Ada"), ("password", PASSWORD)];
    let answers =
        join_all((0..4).map(async |_| {
            world.browser().post("/organizations/invitation", &fields).await.status
        }))
        .await;
    assert!(
        answers.iter().filter(|status| **status < 400).count() == 1
            && answers.iter().all(|status| *status < 500),
        "{answers:?}"
    );
    assert_eq!(
        (world.database.count("users").await, world.listed("acme", "members").await.len()),
        (2, 2)
    );
}
