//! Every route of an organization, with every role and with another firm's ids.

use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum Rank {
    Outsider,
    Member,
    Admin,
    Owner,
}
use Rank::*;

/// The end of each address, with the least rank that may open it and that may post to it.
const ROUTES: [(&str, Option<Rank>, Option<Rank>); 23] = [
    ("", Some(Member), None),
    ("/name", None, Some(Admin)),
    ("/policy", None, Some(Owner)),
    ("/leave", Some(Member), Some(Member)),
    ("/delete", Some(Owner), Some(Owner)),
    ("/remove", Some(Admin), Some(Admin)),
    ("/hand-over", Some(Owner), Some(Owner)),
    ("/members", Some(Admin), None),
    ("/member", Some(Admin), Some(Admin)),
    ("/invitations", Some(Admin), Some(Admin)),
    ("/invitations/again", None, Some(Admin)),
    ("/invitations/revoke", None, Some(Admin)),
    ("/requests/approve", None, Some(Admin)),
    ("/requests/decline", None, Some(Admin)),
    ("/domains", Some(Owner), Some(Owner)),
    ("/domains/verify", None, Some(Owner)),
    ("/domains/joining", None, Some(Owner)),
    ("/domains/remove", None, Some(Owner)),
    ("/access", Some(Admin), None),
    ("/access/end", None, Some(Admin)),
    ("/access/resume", None, Some(Admin)),
    ("/activity", Some(Admin), None),
    ("/activity.csv", Some(Admin), None),
];

/// The thing in `firm` that the route acts on.
fn id_in(Furnished { slug, member, asker, invitation }: &Furnished, route: &str) -> Option<String> {
    Some(match route {
        "/remove" | "/hand-over" | "/member" => member.clone(),
        "/invitations/again" | "/invitations/revoke" => invitation.clone(),
        "/requests/approve" | "/requests/decline" => asker.clone(),
        "/domains/verify" => format!("new.{slug}.test"),
        "/domains/joining" | "/domains/remove" => format!("{slug}.test"),
        "/access/end" => format!("client:running-{slug}"),
        "/access/resume" => format!("client:stopped-{slug}"),
        _ => return None,
    })
}

async fn call(
    browser: &Browser,
    is_post: bool,
    (slug, route): (&str, &str),
    id: Option<String>,
) -> Reply {
    let (address, id) = (format!("/organizations/{slug}{route}"), id.unwrap_or_default());
    let fields = [
        ("id", id.as_str()),
        ("name", "Renamed"),
        ("min_acr", "pwd"),
        ("bar_agents", "true"),
        ("role", "admin"),
        ("emails", "new@x.test"),
        ("domain", "more.test"),
        ("joining", "join"),
    ];
    match is_post {
        true => browser.post(&address, &fields).await,
        false => browser.open(&format!("{address}?{}", encode(&fields[..1]))).await,
    }
}

fn trials() -> impl Iterator<Item = (&'static str, bool, Rank)> {
    let both = |(route, to_open, to_post): (_, Option<_>, Option<_>)| {
        [to_open.map(|least| (route, false, least)), to_post.map(|least| (route, true, least))]
    };
    ROUTES.into_iter().flat_map(both).flatten()
}

async fn stage() -> (World, Dns) {
    let dns = Dns::start().await;
    (
        World::with(&[
            FIRMS,
            ("DNS_SERVER", &dns.address),
            ("LIMIT_CHANGES_PER_SESSION", "999/1h"),
        ])
        .await,
        dns,
    )
}

#[test]
fn the_table_has_every_route() {
    let source = include_str!("../../../src/http/pages/organization/mod.rs");
    let routes = source.split("\"/organizations/:slug").skip(1).map(|rest| {
        let (route, handlers) = rest.split_once('"').unwrap();
        let has = |method| handlers.contains(method) || handlers.contains("parting(");
        (route, has("get("), has("post("))
    });
    assert_eq!(
        Vec::from_iter(routes),
        ROUTES.map(|(route, open, post)| (route, open.is_some(), post.is_some()))
    );
}

#[tokio::test]
async fn each_route_serves_its_ranks_and_no_lower_one() {
    let ((world, dns), mut people) = (stage().await, Vec::new());
    let founder = world.add_user(BOB).await;
    // Each owns a firm of their own, which must count for nothing here.
    for (rank, role) in
        [(Outsider, "outsider"), (Member, "member"), (Admin, "admin"), (Owner, "owner")]
    {
        people.push((rank, role, world.firm(&format!("of-{role}")).await));
    }
    let new_firm = async || {
        let firm = world.furnish_firm(&format!("f{}", random_name()), &founder, &dns).await;
        for (_, role, person) in &people[1..] {
            world.seat(&firm.slug, &person.id, role).await;
        }
        firm
    };
    let mut firm = new_firm().await;
    for (route, is_post, least) in trials() {
        let mut before = world.state_of(&firm.slug).await;
        call(&world.browser(), is_post, (&firm.slug, route), id_in(&firm, route))
            .await
            .shows(200, "Sign in");
        for (rank, _, person) in &people {
            let answer =
                call(&person.browser, is_post, (&firm.slug, route), id_in(&firm, route)).await;
            let (has_changed, trial) =
                (world.state_of(&firm.slug).await != before, format!("{route} {is_post} {rank:?}"));
            let status = if *rank >= least {
                200
            } else if *rank == Outsider {
                404
            } else {
                403
            };
            assert_eq!((answer.status, has_changed), (status, is_post && status == 200), "{trial}");
            assert!(
                status == 200 || !answer.body.contains(&format!("{}.test", firm.slug)),
                "{trial}"
            );
            if *rank == Outsider {
                assert_eq!(
                    answer.text(),
                    call(&person.browser, is_post, ("nobody", route), None).await.text(),
                    "{trial}"
                );
            }
            if has_changed {
                firm = new_firm().await;
                before = world.state_of(&firm.slug).await;
            }
        }
    }
}

#[tokio::test]
async fn another_firms_ids_reach_nothing_even_for_someone_who_owns_both() {
    let (world, dns) = stage().await;
    world.offer_api_keys().await;
    let owner = world.firm("acme").await;
    let other = world.furnish_firm("birch", &owner.id, &dns).await;
    owner.tokens_for(&world, "birch").await;
    owner.try_key_for("birch").await.unwrap();
    let before = [world.state_of("acme").await, world.state_of("birch").await];
    let held = world
        .listed("birch", "access")
        .await
        .into_iter()
        .map(|one| ("/access/end", true, one["id"].as_str().unwrap().to_owned()));
    let named =
        trials().filter_map(|(route, is_post, _)| Some((route, is_post, id_in(&other, route)?)));
    for (route, is_post, id) in named.chain(held) {
        let answer = call(&owner.browser, is_post, ("acme", route), Some(id)).await;
        assert!(
            answer.status == 404 && !answer.text().contains("birch"),
            "{route} {}",
            answer.status
        );
    }
    let Furnished { member, asker, invitation, .. } = &other;
    for (method, path) in [
        ("GET", format!("members/{member}")),
        ("DELETE", format!("members/{member}")),
        ("DELETE", format!("invitations/{invitation}")),
        ("POST", format!("invitations/{invitation}/resend")),
        ("DELETE", format!("requests/{asker}")),
        ("POST", format!("requests/{asker}/approve")),
        ("DELETE", "domains/birch.test".to_owned()),
        ("POST", "domains/new.birch.test/verify".to_owned()),
        ("DELETE", "access/client:running-birch".to_owned()),
        ("POST", "access/client:stopped-birch/resume".to_owned()),
    ] {
        assert_eq!(
            world.admin(&format!("{method} /organizations/acme/{path}"), Value::Null).await.status,
            404,
            "{path}"
        );
    }
    assert_eq!([world.state_of("acme").await, world.state_of("birch").await], before);
}
