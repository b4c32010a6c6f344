//! The moves of a game. A new way in, or a new change to an account, joins `Deed` and `DEEDS`.

use proptest::{
    collection::vec,
    prelude::*,
    sample::{select, subsequence},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    /// Which kind of provider the players link first.
    FavourProvider(usize),
    Owner(Deed),
    Intruder(Deed),
    Steal(Loot),
    PassDays(u64),
    MarkUnverified,
    /// Support believes a caller who says that this is lost.
    SupportStartsRecovery(&'static str),
    /// By the owner, or by `user secure` if the intruder has had full proof.
    Recover {
        reports_first: bool,
    },
    Lose(Thing),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Password,
    Provider,
    Passkey,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Deed {
    /// In a new browser, and on to the app for offline tokens.
    SignIn(Way),
    TakeTokens,
    ConnectDevice,
    AllowAgent,
    Approve,
    LogOut,
    LogOutEverywhere,
    Reset,
    SignUpAgain,
    SignUpByCode,
    RenewByMail,
    GuessCodes,
    ChangePassword,
    RemovePassword,
    AddPasskey,
    AddPasskeyInStepUp,
    RemovePasskey,
    Link,
    LinkAtSignIn,
    Unlink,
    TurnOnAuthenticator,
    TurnOffAuthenticator,
    ReplaceRecoveryCodes,
    MakeApiKey,
    MoveAddress,
    ChooseLanguage,
    DeleteAccount,
    Request(&'static str),
    CancelRequests,
    /// The nth newest that this player has ever seen.
    UseLink(usize),
    ReportIntrusion,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Loot {
    Password,
    Mailbox,
    PastMailbox,
    /// Older than five minutes.
    Cookies,
    /// Copied right after a sign-in by password.
    FreshCookies,
    /// It works once.
    Code,
    Provider,
    Passkey,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Thing {
    Password,
    Provider,
    Mailbox,
    Passkeys,
    Authenticator,
}

use Deed::*;

const DEEDS: &[Deed] = &[
    SignIn(Way::Password),
    SignIn(Way::Provider),
    SignIn(Way::Passkey),
    TakeTokens,
    ConnectDevice,
    AllowAgent,
    Approve,
    LogOut,
    LogOutEverywhere,
    Reset,
    SignUpAgain,
    SignUpByCode,
    RenewByMail,
    GuessCodes,
    ChangePassword,
    RemovePassword,
    AddPasskey,
    AddPasskeyInStepUp,
    RemovePasskey,
    Link,
    LinkAtSignIn,
    Unlink,
    TurnOnAuthenticator,
    TurnOffAuthenticator,
    ReplaceRecoveryCodes,
    MakeApiKey,
    MoveAddress,
    ChooseLanguage,
    Request("mailbox"),
    Request("passkeys"),
    Request("authenticator"),
    CancelRequests,
    ReportIntrusion,
];

const LOOT: &[Loot] = &[
    Loot::Password,
    Loot::Mailbox,
    Loot::PastMailbox,
    Loot::Cookies,
    Loot::FreshCookies,
    Loot::Code,
    Loot::Provider,
    Loot::Passkey,
];

const THINGS: &[Thing] =
    &[Thing::Password, Thing::Provider, Thing::Mailbox, Thing::Passkeys, Thing::Authenticator];

/// What the owner has, its theft, its use, and the owner's answer. Turns drawn singly seldom line up so.
const EXCHANGES: &[(Deed, Loot, Deed, Deed)] = &[
    (TakeTokens, Loot::Password, SignIn(Way::Password), TurnOnAuthenticator),
    (TakeTokens, Loot::Password, SignIn(Way::Password), ChangePassword),
    (TakeTokens, Loot::Cookies, TakeTokens, ChangePassword),
    (TakeTokens, Loot::Cookies, ConnectDevice, ChangePassword),
    (TakeTokens, Loot::Cookies, AllowAgent, ChangePassword),
    (TurnOnAuthenticator, Loot::FreshCookies, Approve, ChangePassword),
    (AddPasskey, Loot::Cookies, Approve, ChangePassword),
    (AddPasskey, Loot::Passkey, Approve, LogOutEverywhere),
    (Link, Loot::Provider, SignIn(Way::Provider), Unlink),
    (AddPasskey, Loot::Passkey, SignIn(Way::Passkey), RemovePasskey),
];

fn exchanges() -> impl Strategy<Value = Vec<Move>> {
    (select(EXCHANGES), any::<bool>()).prop_map(|((has, loot, uses, answer), logs_out)| {
        let mut moves = vec![Move::Owner(has), Move::Steal(loot), Move::Intruder(uses)];
        moves.extend(logs_out.then_some(Move::Intruder(LogOut)));
        moves.push(Move::Owner(answer));
        moves
    })
}

fn turns() -> impl Strategy<Value = Move> {
    // An owner who deleted the account, or opened a link that they had not asked for, has chosen to.
    let intruders_own = prop_oneof![1 => Just(DeleteAccount), 3 => (0..4_usize).prop_map(UseLink)];
    prop_oneof![
        3 => select(&[1_u64, 2, 3, 7][..]).prop_map(Move::PassDays),
        8 => select(DEEDS).prop_map(Move::Owner),
        14 => select(DEEDS).prop_map(Move::Intruder),
        // These leave the intruder something to keep.
        4 => select(&DEEDS[..6]).prop_map(Move::Intruder),
        3 => intruders_own.prop_map(Move::Intruder),
        3 => select(LOOT).prop_map(Move::Steal),
        1 => Just(Move::MarkUnverified),
        1 => select(&["passkeys", "authenticator"][..]).prop_map(Move::SupportStartsRecovery),
        1 => any::<bool>().prop_map(|reports_first| Move::Recover { reports_first }),
    ]
}

/// The owner sets the account up, the intruder steals, they take turns, and the owner recovers and
/// then loses something.
pub fn games() -> impl Strategy<Value = Vec<Move>> {
    let set_up = [Link, TurnOnAuthenticator, AddPasskey, RemovePassword].map(Move::Owner);
    let set_up = subsequence([&set_up[..], &[Move::PassDays(8)]].concat(), 0..=5);
    let loot = subsequence(LOOT.iter().copied().map(Move::Steal).collect::<Vec<_>>(), 1..=4);
    let ending = (any::<bool>(), any::<bool>(), select(THINGS)).prop_map(
        |(reports_first, passwordless, thing)| {
            let unusual = passwordless.then_some(Move::Owner(RemovePassword));
            [Some(Move::Recover { reports_first }), unusual, Some(Move::Lose(thing))]
                .into_iter()
                .flatten()
                .collect()
        },
    );
    // It ends in a recovery, so that the turns after it start from an intruder without full proof.
    let prelude = exchanges()
        .prop_map(|moves| [moves, vec![Move::Recover { reports_first: false }]].concat());
    let prelude = prop_oneof![2 => prelude, 1 => Just(Vec::new())];
    let interlude = prop_oneof![1 => exchanges(), 2 => Just(Vec::new())];
    let favour =
        (0..crate::support::PROVIDERS.len()).prop_map(|kind| vec![Move::FavourProvider(kind)]);
    (favour, prelude, set_up, loot, vec(turns(), 0..16), interlude, vec(turns(), 0..16), ending)
        .prop_map(|parts| <[Vec<Move>; 8]>::from(parts).concat())
}
