//! A firm's own pages: its members, the proof that they take, and its activity.

use crate::support::*;

#[tokio::test]
async fn members_are_listed_in_pages_and_found_by_name_or_address() {
    let world = World::with(&[FIRMS]).await;
    let (owner, admin) = (world.firm("acme").await, world.member("acme", "admin").await);
    Totp::added_in(&world, &admin.browser).await;
    for n in 0..55 {
        let user = world
            .admin(
                "POST /users",
                json!({ "email": format!("u{n}@x.test"), "name": format!("Zoë {n}") }),
            )
            .await
            .ok();
        world.seat("acme", user["id"].as_str().unwrap(), "member").await;
    }
    let first = owner.open("acme/members").await;
    let second = owner.browser.open(&first.link("Show more")).await;
    assert_eq!([&first, &second].map(|page| page.texts("[data-member]").len()), [50, 7]);
    let find = async |query| {
        owner
            .open(&format!("acme/members?{}", encode(&[("q", query)])))
            .await
            .texts("[data-member]")
    };
    assert!(
        find("ADMIN@").await.concat().contains("Second factor")
            && find("owner@").await.concat().contains("No second factor")
    );
    assert_eq!(
        [find("zoë 54").await.len(), find("%").await.len(), find("grace").await.len()],
        [1, 0, 0]
    );
    world.admin(&format!("PATCH /users/{}", admin.id), json!({ "name": "Grace" })).await.ok();
    assert_eq!(find("grace").await.len(), 1);
}

#[tokio::test]
async fn managing_takes_a_recent_sign_in_and_an_owners_deeds_take_full_proof() {
    let world = World::with(&[FIRMS]).await;
    let (owner, member) = (world.firm("acme").await, world.member("acme", "member").await);
    let promote =
        async |role| owner.post("acme/member", &[("id", &member.id), ("role", role)]).await;
    world.wait(10 * MINUTE);
    let before = world.state_of("acme").await;
    promote("owner").await;
    owner.try_to_invite("acme", ADA, "owner").await;
    owner.post("acme/hand-over", &[("id", &member.id)]).await;
    owner.post("acme/policy", &[("min_acr", "pwd"), ("bar_agents", "true")]).await;
    owner.post("acme/domains", &[("domain", "acme.test")]).await;
    owner.post("acme/delete", &[]).await;
    assert_eq!(world.state_of("acme").await, before);
    promote("admin").await.shows(200, "Saved");
    world.wait(HOUR);
    promote("member").await.shows(200, "you’ll come back to it");
    assert_eq!(world.roles("acme", &member.id).await, json!(["admin"]));
}

#[tokio::test]
async fn an_owners_deeds_are_mailed_to_every_owner() {
    let world = World::with(&[FIRMS]).await;
    let (owner, partner, member) =
        (world.firm("acme").await, world.add_user(BOB).await, world.member("acme", "member").await);
    world.seat("acme", &partner, "owner").await;
    let deeds: [(&str, &[(&str, &str)]); 4] = [
        ("policy", &[("min_acr", "pwd"), ("bar_agents", "true")]),
        ("domains", &[("domain", "acme.test")]),
        ("member", &[("id", &member.id), ("role", "owner")]),
        ("delete", &[]),
    ];
    for (deed, fields) in deeds {
        world.settled_mail().await;
        owner.post(&format!("acme/{deed}"), fields).await;
        let mail = world.settled_mail().await;
        assert!(
            [BOB, &owner.email]
                .iter()
                .all(|to| mail.iter().any(|mail| mail.to == *to && mail.text.contains("acme Ltd"))),
            "{deed}"
        );
    }
    let again = json!({ "slug": "acme", "name": "Another", "owner_id": partner });
    assert_eq!(world.admin("POST /organizations", again).await.status, 409);
}

#[tokio::test]
async fn the_last_owner_neither_leaves_nor_deletes_their_account() {
    let world = World::with(&[FIRMS]).await;
    let (owner, member) = (world.firm("acme").await, world.member("acme", "member").await);
    assert!(owner.post("acme/leave", &[]).await.text().contains("needs an owner"));
    assert!(
        owner
            .browser
            .post("/account/delete", &[("email", &owner.email)])
            .await
            .text()
            .contains("only owner of “acme Ltd”")
    );
    let delete =
        async |id: &str| world.admin(&format!("DELETE /users/{id}"), Value::Null).await.status;
    assert_eq!(delete(&owner.id).await, 409);
    owner.post("acme/hand-over", &[("id", &member.id)]).await.shows(200, "Saved");
    assert_eq!(world.roles("acme", &owner.id).await, json!(["admin"]));

    world.seat("acme", &owner.id, "owner").await;
    let mut statuses = join_all([delete(&owner.id), delete(&member.id)]).await;
    statuses.sort_unstable();
    assert_eq!((statuses, world.listed("acme", "members").await.len()), (vec![204, 409], 1));
}

#[tokio::test]
async fn a_stale_tab_does_not_undo_what_a_colleague_has_done() {
    let world = World::with(&[FIRMS]).await;
    let (owner, member) = (world.firm("acme").await, world.member("acme", "member").await);
    let (settings, roles) =
        (owner.open("acme").await, owner.open(&format!("acme/member?id={}", member.id)).await);
    world.change_firm("acme", json!({ "bar_agents": true })).await;
    world.seat("acme", &member.id, "admin").await;
    let before = world.state_of("acme").await;
    assert!(
        owner.browser.submit(&settings, "Save policy", &[("min_acr", "pwd")]).await.status >= 400
    );
    assert!(owner.browser.submit(&roles, "Save roles", &[("role", "member")]).await.status >= 400);
    assert_eq!(world.state_of("acme").await, before);
}

#[tokio::test]
async fn its_activity_shows_nothing_of_a_members_life_elsewhere() {
    let world = World::with(&[FIRMS]).await;
    let (owner, member) = (world.firm("acme").await, world.member("acme", "member").await);
    world.add_firm("birch", &member.id).await;
    member.tokens_for(&world, "birch").await;
    Totp::added_in(&world, &member.browser).await;
    member.tokens_for(&world, "acme").await;
    owner.post("acme/name", &[("name", "=1+1")]).await.shows(200, "Saved");
    owner.post("acme/remove", &[("id", &member.id)]).await;
    let (page, file) =
        (owner.open("acme/activity").await, owner.open("acme/activity.csv").await.body);
    let kinds = Vec::from_iter(
        file.lines().skip(1).map(|row| row.split(',').nth(1).unwrap().trim_matches('"')),
    );
    assert!(
        kinds.len() >= 5
            && kinds
                .iter()
                .all(|kind| kind.starts_with("organization") || kind.starts_with("member")),
        "{kinds:?}"
    );
    assert_eq!(page.texts(".events li").len(), kinds.len());
    for private in ["birch", "127.0.0.1", "Firefox", ",=1+1", ",\"=1+1"] {
        assert!(!file.contains(private) && !page.text().contains(private), "{private}");
    }
}

#[tokio::test]
async fn users_make_organizations_only_where_the_operator_lets_them() {
    for (mode, by_operator) in [("off", 409), ("operators", 201)] {
        let world = World::with(&[("ORGANIZATIONS", mode)]).await;
        let ada = world.colleague(ADA).await;
        assert_eq!(ada.post("new", &[("name", "Acme")]).await.status, 404);
        assert_eq!(world.database.count("organizations").await, 0);
        let made = world
            .admin(
                "POST /organizations",
                json!({ "slug": "acme", "name": "Acme", "owner_id": ada.id }),
            )
            .await;
        assert_eq!(made.status, by_operator);
    }
}
