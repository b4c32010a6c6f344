//! The players and firms of one game, and their acts as requests.

use super::{
    moves::{Act, PLAYERS, Turn},
    rules::{Firm, WITH_PASSKEY},
};
use crate::support::*;

pub async fn world() -> World {
    let limits = [
        "SIGNIN_PER_IP",
        "STARTS_PER_IP",
        "SIGNUP_PER_IP",
        "CHANGES_PER_SESSION",
        "INVITATIONS_PER_ADDRESS",
    ]
    .map(|name| format!("LIMIT_{name}"));
    let world = World::with(&Vec::from_iter(
        limits.iter().map(|name| (name.as_str(), "1000000/1h")).chain([FIRMS]),
    ))
    .await;
    world.offer_api_keys().await;
    world.admin("PUT /organization-roles/payer", json!({ "permissions": ["pay"] })).await.ok();
    world
}

pub struct Table<'a> {
    pub world: &'a World,
    /// The owner and the admin of each firm, the accountant, and the outsider.
    pub players: Vec<Colleague>,
    pub slugs: [String; 2],
}

impl<'a> Table<'a> {
    pub async fn set(world: &'a World) -> (Self, [Firm; 2]) {
        let firms = [
            Firm::of([(0, "owner"), (1, "admin"), (4, "member")], &[1, 4]),
            Firm::of([(2, "owner"), (3, "admin"), (4, "payer")], &[3]),
        ];
        let [slugs, domains] = [(); 2].map(|()| [(); 2].map(|()| format!("f{}", random_name())));
        let players = join_all((0..PLAYERS).map(async |at| {
            let domain = firms
                .iter()
                .position(|firm| firm.at_its_domain.contains(&at))
                .map_or("elsewhere", |firm| &domains[firm]);
            let mut player =
                world.colleague(&format!("p{at}.{}@{domain}.test", random_name())).await;
            world.prove(&player.browser).await;
            if WITH_PASSKEY.contains(&at) {
                Passkey::added_in(world, &player.browser).await;
            }
            player.tokens = world.app.sign_in(&player.browser, "", &[]).await;
            player
        }))
        .await;
        for (at, firm) in firms.iter().enumerate() {
            world.add_firm(&slugs[at], &players[at * 2].id).await;
            world.open_domain(&slugs[at], &format!("{}.test", domains[at]), "join").await;
            for (player, roles) in &firm.members {
                world.seat(&slugs[at], &players[*player].id, roles.first().unwrap()).await;
            }
        }
        (Self { world, players, slugs }, firms)
    }

    /// Whether or not a page would offer it.
    pub async fn take(&self, Turn { player, firm, act }: Turn) -> Reply {
        let (player, slug) = (&self.players[player], self.slugs[firm].as_str());
        let (id, email) = (
            |other: usize| ("id", self.players[other].id.as_str()),
            |other: usize| self.players[other].email.as_str(),
        );
        let (path, fields) = match act {
            Act::Join => return player.post("join", &[("id", slug)]).await,
            Act::Invite(other, role) => {
                ("invitations", vec![("emails", email(other)), ("role", role)])
            }
            Act::Revoke(other) => ("invitations/revoke", vec![("id", email(other))]),
            Act::SetRole(other, role) => ("member", vec![id(other), ("role", role)]),
            Act::Remove(other) => ("remove", vec![id(other)]),
            Act::Leave => ("leave", vec![]),
            Act::HandOver(other) => ("hand-over", vec![id(other)]),
            Act::DemandSecondFactor(demands) => {
                ("policy", vec![("min_acr", if demands { "mfa" } else { "pwd" })])
            }
        };
        player.post(&format!("{slug}/{path}"), &fields).await
    }

    pub fn player_at(&self, email: &str) -> usize {
        self.players.iter().position(|player| player.email == email).unwrap()
    }

    /// Its members, invitations and policy, as the admin API has them.
    pub async fn observed(&self, firm: usize) -> Value {
        let slug = &self.slugs[firm];
        let roles_in = async |list| {
            let row = |one: Value| {
                (self.player_at(one["email"].as_str().unwrap()).to_string(), one["roles"].clone())
            };
            Value::from_iter(self.world.listed(slug, list).await.into_iter().map(row))
        };
        let demands =
            self.world.order(&format!("GET /organizations/{slug}")).await["min_acr"] == "mfa";
        json!([roles_in("members").await, roles_in("invitations").await, demands])
    }
}

/// In the shape of `Table::observed`.
pub fn expected(firm: &Firm) -> Value {
    let invitations =
        firm.invitations.iter().map(|(invited, (role, _))| (invited.to_string(), json!([role])));
    json!([firm.members, Value::from_iter(invitations), firm.demands_second_factor])
}
