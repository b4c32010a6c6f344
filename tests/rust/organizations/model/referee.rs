//! Plays a game, and holds what happens against the rules.

use super::{
    moves::{Act, Move, Turn},
    rules::Firm,
    table::{Table, expected},
};
use crate::support::*;

/// A token or a key, with the membership in which it was got.
struct Kept {
    player: usize,
    firm: usize,
    membership: usize,
    secret: String,
}

struct Link {
    firm: usize,
    invited: usize,
    address: String,
    is_replaced: bool,
}

struct Game<'a> {
    table: Table<'a>,
    firms: [Firm; 2],
    kept: Vec<Kept>,
    links: Vec<Link>,
    /// Two orders of a race look alike, and differ in who is barred or who invited.
    is_in_doubt: bool,
}

fn rule(holds: bool, broken: impl Into<String>) -> Ruling {
    if holds { Ok(()) } else { Err(broken.into()) }
}

pub async fn play(world: &World, moves: &[Move]) -> Ruling {
    let (table, firms) = Table::set(world).await;
    let mut game = Game { table, firms, kept: Vec::new(), links: Vec::new(), is_in_doubt: false };
    let accounts = game.accounts().await;
    for one in moves {
        let ruling = async {
            game.make(*one).await?;
            if game.is_in_doubt { Ok(()) } else { game.check_what_is_kept().await }
        };
        Box::pin(ruling).await.map_err(|broken| format!("after {one:?}: {broken}"))?;
        if game.is_in_doubt {
            break;
        }
    }
    rule(game.accounts().await == accounts, "a personal account has changed")
}

impl Game<'_> {
    async fn make(&mut self, one: Move) -> Ruling {
        match one {
            Move::Take(turn) => self.take(&[turn]).await,
            Move::AtOnce(one, other) => self.take(&[one, other]).await,
            Move::OpenLink(player, link) => self.open_link(player, link).await,
            Move::Look(player, firm, page) => self.look(player, firm, page).await,
            Move::GetToken(player, firm) => {
                let app = &self.table.world.app;
                let answer = self.table.players[player].ask_for(app, &self.table.slugs[firm]).await;
                let token =
                    if answer.has_code() { Some(app.finish(&answer).await.refresh) } else { None };
                self.keep(player, firm, token)
            }
            Move::MakeKey(player, firm) => {
                let key = self.table.players[player].try_key_for(&self.table.slugs[firm]).await;
                self.keep(player, firm, key)
            }
        }
    }

    fn keep(&mut self, player: usize, firm: usize, secret: Option<String>) -> Ruling {
        let membership = self.firms[firm].admits(player);
        rule(
            secret.is_some() == membership.is_some(),
            format!("access was given: {}", secret.is_some()),
        )?;
        self.kept.extend(secret.zip(membership).map(|(secret, membership)| Kept {
            player,
            firm,
            membership,
            secret,
        }));
        Ok(())
    }

    async fn take(&mut self, turns: &[Turn]) -> Ruling {
        let answers = join_all(turns.iter().map(|turn| self.table.take(*turn))).await;
        rule(answers.iter().all(|answer| answer.status < 500), "the server failed")?;
        self.collect_links().await;
        let observed = [self.table.observed(0).await, self.table.observed(1).await];
        rule(
            observed.iter().all(|firm| firm[0].to_string().contains("owner")),
            "a firm has no owner",
        )?;
        let in_order = |turns: &mut dyn Iterator<Item = &Turn>| {
            let mut firms = self.firms.clone();
            turns.for_each(|turn| firms[turn.firm] = firms[turn.firm].after(turn.player, turn.act));
            firms
        };
        let mut outcomes = vec![in_order(&mut turns.iter()), in_order(&mut turns.iter().rev())];
        let due = outcomes[0].each_ref().map(expected);
        outcomes.retain(|firms| firms.each_ref().map(expected) == observed);
        rule(
            !outcomes.is_empty(),
            format!("the firms are {} and not {}", json!(observed), json!(due)),
        )?;
        self.is_in_doubt = outcomes.first() != outcomes.last();
        self.firms = outcomes.remove(0);
        Ok(())
    }

    async fn collect_links(&mut self) {
        let earlier = self.links.len();
        for mail in self
            .table
            .world
            .settled_mail()
            .await
            .iter()
            .filter(|mail| mail.subject.starts_with(INVITED))
        {
            let (firm, invited) = (
                usize::from(mail.text.contains(&self.table.slugs[1])),
                self.table.player_at(&mail.to),
            );
            for link in &mut self.links[..earlier] {
                link.is_replaced |= (link.firm, link.invited) == (firm, invited);
            }
            self.links.push(Link { firm, invited, address: mail.link(), is_replaced: false });
        }
    }

    /// Mail gets forwarded, so anyone may hold any link.
    async fn open_link(&mut self, player: usize, link: usize) -> Ruling {
        let Some(Link { firm, invited, address, is_replaced }) =
            self.links.get(link % self.links.len().max(1))
        else {
            return Ok(());
        };
        let page = self.table.players[player].browser.open(address).await;
        let is_pending = !is_replaced && self.firms[*firm].invitations.contains_key(invited);
        rule(page.status == 400 || is_pending, "a link that is over opens")?;
        let (stranger, token) = (self.table.world.browser(), query_of(address, "token").unwrap());
        stranger
            .post(
                "/organizations/invitation",
                &[("token", &token), ("name", "Thief"), ("password", NEW_PASSWORD)],
            )
            .await;
        rule(!stranger.is_signed_in().await, "a link is a way into an account")?;
        let can_accept = page.forms().iter().any(|form| form.button == "Accept");
        rule(!can_accept || player == *invited, "someone else's link can be accepted")?;
        let turn = Turn { player, firm: *firm, act: Act::Join };
        self.take(can_accept.then_some(turn).as_slice()).await
    }

    async fn look(&self, player: usize, at: usize, page: &str) -> Ruling {
        let (firm, slugs) = (&self.firms[at], &self.table.slugs);
        let may = match page {
            "" => firm.members.contains_key(&player),
            "/domains" => firm.governs(player),
            _ => firm.manages(player),
        };
        let answer = self.table.players[player].open(&format!("{}{page}", slugs[at])).await;
        let is_shown =
            !answer.texts("p.subject").is_empty() || answer.header("content-disposition").is_some();
        rule(is_shown == may, format!("the page is shown: {is_shown}"))?;
        let names_others = self
            .table
            .players
            .iter()
            .enumerate()
            .any(|(other, one)| other != player && answer.body.contains(&one.email));
        rule(firm.manages(player) || !names_others, "a page names others")?;
        rule(!answer.body.contains(&slugs[1 - at]), "a page tells of the other firm")
    }

    async fn check_what_is_kept(&self) -> Ruling {
        let Table { world, players, slugs } = &self.table;
        let roles_told = async |secret: &str, firm: usize| {
            world
                .app
                .call("introspect", &[("token", secret), ("organization", &slugs[firm])])
                .await
                .ok()["org_roles"]
                .take()
        };
        let roles_due = |player, firm: usize, admitted: bool| {
            json!(self.firms[firm].members.get(&player).filter(|_| admitted))
        };
        for Kept { player, firm, membership, secret } in &self.kept {
            let due =
                roles_due(*player, *firm, self.firms[*firm].admits(*player) == Some(*membership));
            let told = [roles_told(secret, *firm).await, roles_told(secret, 1 - firm).await];
            rule(
                told == [due, Value::Null],
                format!("a token of {player} for firm {firm} has {}", json!(told)),
            )?;
        }
        for (player, firm) in (0..players.len()).flat_map(|player| [(player, 0), (player, 1)]) {
            let told = roles_told(&players[player].tokens.access, firm).await;
            let due = roles_due(player, firm, self.firms[firm].admits(player).is_some());
            rule(told == due, format!("the app is told that {player} is {told} in firm {firm}"))?;
        }
        Ok(())
    }

    async fn accounts(&self) -> Vec<Value> {
        let world = self.table.world;
        join_all(self.table.players.iter().map(async |player| {
            let row = world
                .database
                .rows(&format!(
                    "SELECT email, name, password_hash FROM users WHERE id = '{}' AND NOT disabled",
                    player.id
                ))
                .await;
            json!([
                row,
                world.factors(&player.id).await,
                player.browser.is_signed_in().await,
                world.app.is_active(&player.tokens.refresh).await
            ])
        }))
        .await
    }
}
