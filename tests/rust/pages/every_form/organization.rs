//! The forms about organizations. Each has an organization of its own, which is named after it.

use super::{Case, Effect, Effect::*, Person, Stage, console::Fields};
use crate::support::*;

fn slug_for(route: &str) -> String {
    format!("firm{}", route.replace('/', "-"))
}

pub(super) fn forms() -> impl Iterator<Item = String> {
    let routes =
        include_str!("../../../../src/http/pages/organization/mod.rs").split(".at(").skip(1);
    let paths = routes
        .filter(|route| route.contains("post(") || route.contains("parting("))
        .map(|route| route.split('"').nth(1).unwrap());
    let with_slug =
        |path: &str| path.replace(":slug", &slug_for(path.rsplit(":slug").next().unwrap()));
    paths.map(with_slug).chain(["/login/choice organization".to_owned()])
}

impl Stage {
    pub(super) async fn in_organization(&self, form: &str) -> Case {
        let Some((slug, route)) = form
            .strip_prefix("/organizations/")
            .filter(|rest| rest.starts_with("firm"))
            .and_then(|rest| rest.split_once('/'))
        else {
            return self.on_the_way_in(form).await;
        };
        let (world, owner) = (&self.world, Person::proved(&self.world).await);
        let Furnished { member, .. } = world.furnish_firm(slug, &owner.id, &self.dns).await;
        let row = |table: &str, holds: &str| {
            format!(
                "{table} WHERE {holds} AND organization_id = (SELECT id FROM organizations WHERE slug = '{slug}')"
            )
        };
        let own = |holds: &str| Holds(format!("organizations WHERE slug = '{slug}' AND {holds}"));
        let about_member = format!("/{route}?id={member}");
        let (page, fields, effect): (&str, Fields, Effect) = match route {
            "name" => ("", &[("name", "Renamed")], own("name = 'Renamed'")),
            "policy" => ("", &[("min_acr", "pwd"), ("bar_agents", "true")], own("bars_agents")),
            "leave" => {
                world.seat(slug, &member, "owner").await;
                ("/leave", &[], Event("membership.deleted"))
            }
            "delete" => ("/delete", &[], Event("organization.deleted")),
            "remove" => (&about_member, &[], Event("membership.deleted")),
            "hand-over" => (&about_member, &[], Event("membership.roles_changed")),
            "member" => {
                (&about_member, &[("role", "admin")], Holds(row("member_roles", "role = 'admin'")))
            }
            "invitations" => (
                "/invitations",
                &[("emails", "new@x.test"), ("role", "admin")],
                MailTo("new@x.test".into()),
            ),
            "invitations/again" => ("/invitations", &[], MailTo(format!("guest@{slug}.test"))),
            "invitations/revoke" => ("/invitations", &[], Event("invitation.ended")),
            "requests/approve" => ("/invitations", &[], Event("membership.created")),
            "requests/decline" => ("/invitations", &[], Event("membership.declined")),
            "domains" => (
                "/domains",
                &[("domain", "more.test")],
                Holds(row("organization_domains", "domain = 'more.test'")),
            ),
            "domains/verify" => {
                ("/domains", &[], Lacks(row("organization_domains", "verified_at IS NULL")))
            }
            "domains/joining" => (
                "/domains",
                &[("joining", "join")],
                Holds(row("organization_domains", "joining = 'join'")),
            ),
            "domains/remove" => ("/domains", &[], Event("domain.removed")),
            "access/end" => {
                ("/access", &[], Holds(row("organization_bars", "mark LIKE '%running%'")))
            }
            "access/resume" => {
                ("/access", &[], Lacks(row("organization_bars", "mark LIKE '%stopped%'")))
            }
            _ => panic!("{form} has no case"),
        };
        owner.opens(&format!("/organizations/{slug}{page}"), fields, effect).await
    }

    async fn on_the_way_in(&self, form: &str) -> Case {
        let (world, person, slug) =
            (&self.world, Person::signed_in(&self.world).await, format!("f{}", random_name()));
        world.add_firm(&slug, &Person::signed_out(world).await.id).await;
        let invite = async |email: &str| {
            world
                .admin(
                    &format!("POST /organizations/{slug}/invitations"),
                    json!({ "email": email }),
                )
                .await
                .ok();
            world.mail.take(email, INVITED).await.link()
        };
        let (link, guests) =
            (invite(&person.email).await, invite(&format!("guest@{slug}.test")).await);
        let is_in = Holds(format!("memberships WHERE user_id = '{}'", person.id));
        match form {
            "/organizations/new" => person.opens(form, &[("name", "Acme")], is_in).await,
            "/organizations/join" => person.opens(&link, &[], is_in).await,
            "/organizations/join/decline" => {
                person.opens(&link, &[], Event("invitation.ended")).await
            }
            "/organizations/invitation" => {
                let fields = [("name", "Guest"), ("password", PASSWORD)];
                person
                    .in_new_browser(world)
                    .opens(&guests, &fields, Event("membership.created"))
                    .await
            }
            "/organizations/invitation/switch" => {
                person.opens(&guests, &[], Leads(&["Create account and join"])).await
            }
            "/login/choice organization" => {
                // It only moves on: to the app, to its sign-in, or to the choices of whoever is there now.
                let moves_on = Leads(&["https://app.example.test/", "Sign in to", BOB]);
                world.add_firm(&format!("{slug}-own"), &person.id).await;
                person
                    .opens(&world.app.authorize(&[("scope", "openid organization")]), &[], moves_on)
                    .await
            }
            _ => panic!("{form} has no case"),
        }
    }

    pub(super) async fn about_organization(&self, path: &str) -> (String, Fields, Effect) {
        let (world, slug) = (&self.world, slug_for(&format!("/console{path}")));
        let firm = world.furnish_firm(&slug, &Person::signed_out(world).await.id, &self.dns).await;
        let form = format!("{path}?id={slug}");
        match path {
            "/organizations/new" => (
                form,
                &[("name", "Acme"), ("slug", "acme"), ("owner", BOB)],
                Event("organization.created"),
            ),
            "/organizations/roles/set" => (
                form,
                &[("name", "payer"), ("permissions", "pay")],
                Holds("organization_roles WHERE name = 'payer'".into()),
            ),
            "/organizations/roles/delete" => {
                world
                    .admin("PUT /organization-roles/unused", json!({ "permissions": [] }))
                    .await
                    .ok();
                (format!("{path}?id=unused"), &[], Event("organization_role.deleted"))
            }
            "/organization/edit" => {
                (form, &[("name", "Renamed"), ("min_acr", "mfa")], Event("organization.updated"))
            }
            "/organization/member" => {
                (form, &[("user", BOB), ("roles", "admin")], Event("membership.created"))
            }
            "/organization/invite" => {
                (form, &[("emails", "new@y.test"), ("roles", "admin")], MailTo("new@y.test".into()))
            }
            "/organization/domain" => (
                form,
                &[("domain", "most.test")],
                Holds("organization_domains WHERE domain = 'most.test'".into()),
            ),
            "/organization/act" => {
                (format!("{form}&part=remove+{}", firm.member), &[], Event("membership.deleted"))
            }
            "/organization/delete" => (form, &[], Event("organization.deleted")),
            _ => panic!("{path} has no case"),
        }
    }
}
