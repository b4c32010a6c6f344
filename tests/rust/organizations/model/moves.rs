//! What the players can do.

use proptest::{collection::vec, prelude::*, sample::select};

pub const PLAYERS: usize = 6;

/// `payer` has a permission that admins lack.
pub const ROLES: [&str; 4] = ["owner", "admin", "member", "payer"];

/// A number is another player.
#[derive(Clone, Copy, Debug)]
pub enum Act {
    Invite(usize, &'static str),
    Revoke(usize),
    /// By an invitation or by the firm's domain.
    Join,
    SetRole(usize, &'static str),
    Remove(usize),
    Leave,
    HandOver(usize),
    DemandSecondFactor(bool),
}

#[derive(Clone, Copy, Debug)]
pub struct Turn {
    pub player: usize,
    pub firm: usize,
    pub act: Act,
}

/// Each begins with its player, and then has a firm or one of the links that have been mailed.
#[derive(Clone, Copy, Debug)]
pub enum Move {
    Take(Turn),
    AtOnce(Turn, Turn),
    OpenLink(usize, usize),
    GetToken(usize, usize),
    MakeKey(usize, usize),
    Look(usize, usize, &'static str),
}

fn turns() -> impl Strategy<Value = Turn> {
    let (other, role) = (|| 0..PLAYERS, || select(&ROLES[..]));
    let act = prop_oneof![
        4 => (other(), role()).prop_map(|(other, role)| Act::Invite(other, role)),
        1 => other().prop_map(Act::Revoke),
        4 => Just(Act::Join),
        4 => (other(), role()).prop_map(|(other, role)| Act::SetRole(other, role)),
        3 => other().prop_map(Act::Remove),
        1 => Just(Act::Leave),
        1 => other().prop_map(Act::HandOver),
        1 => any::<bool>().prop_map(Act::DemandSecondFactor),
    ];
    // Mostly a firm's own staff, or few acts would do anything.
    let seat =
        prop_oneof![(0..4usize).prop_map(|player| (player, player / 2)), (other(), 0..2usize)];
    (seat, act).prop_map(|((player, firm), act)| Turn { player, firm, act })
}

/// Sequences that chance alone would seldom play.
fn plots() -> impl Strategy<Value = Vec<Move>> {
    (0..2usize, 0..PLAYERS, select(&ROLES[..]), 0..4).prop_map(|(firm, other, role, plot)| {
        let (owner, admin, turn) =
            (firm * 2, firm * 2 + 1, |player, act| Turn { player, firm, act });
        let take = |player, act| Move::Take(turn(player, act));
        let (promote, join) = (take(owner, Act::SetRole(admin, "owner")), take(other, Act::Join));
        match plot {
            0 => vec![
                Move::GetToken(other, firm),
                Move::MakeKey(other, firm),
                take(owner, Act::Remove(other)),
                join,
                take(owner, Act::Invite(other, role)),
                join,
            ],
            1 => vec![
                take(admin, Act::Invite(other, role)),
                take(owner, Act::SetRole(admin, "member")),
                take(owner, Act::SetRole(admin, "admin")),
                join,
            ],
            2 => vec![
                promote,
                Move::AtOnce(turn(owner, Act::Leave), turn(admin, Act::SetRole(admin, role))),
            ],
            _ => vec![
                promote,
                Move::AtOnce(turn(owner, Act::Remove(admin)), turn(admin, Act::Remove(owner))),
            ],
        }
    })
}

pub fn games() -> impl Strategy<Value = Vec<Move>> {
    let pages = select(
        &["", "/members", "/invitations", "/domains", "/access", "/activity", "/activity.csv"][..],
    );
    let seat = || (0..PLAYERS, 0..2usize);
    let one = prop_oneof![
        8 => turns().prop_map(Move::Take),
        2 => (turns(), turns()).prop_map(|(one, other)| Move::AtOnce(one, other)),
        3 => (0..PLAYERS, 0..20usize).prop_map(|(player, link)| Move::OpenLink(player, link)),
        2 => seat().prop_map(|(player, firm)| Move::GetToken(player, firm)),
        1 => seat().prop_map(|(player, firm)| Move::MakeKey(player, firm)),
        3 => (seat(), pages).prop_map(|((player, firm), page)| Move::Look(player, firm, page)),
    ];
    vec(prop_oneof![8 => one.prop_map(|one| vec![one]), 1 => plots()], 1..40)
        .prop_map(|runs| runs.concat())
}
