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
    /// The account comes from another system. An unverified one was made there by the intruder.
    Import {
        is_verified: bool,
    },
    Owner(Deed),
    Intruder(Deed),
    Steal(Loot),
    PassDays(u64),
    MarkUnverified,
    /// Support believes a caller who says that this is lost.
    SupportStartsRecovery(&'static str),
    /// The same, while no mail goes out for that many days.
    MailOutage(&'static str, u64),
    /// An admin gives the owner the role `admin`, and passes on the secret if there is one.
    MakeOwnerAdmin,
    /// The intruder is an admin for a while, with an account of their own.
    Insider(Abuse),
    /// A backup is made, the owner logs out everywhere, and the backup is restored.
    Restore,
    /// By the owner, or by `user secure` if the intruder has had full proof.
    Recover {
        reports_first: bool,
    },
    Lose(Thing),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Abuse {
    MoveAddressAndBack,
    SetPassword,
    RemoveFactor,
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
    TakeOfflineTokens,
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
    GuessPasswords,
    UseUpResetMails,
    OpenConsole,
    MakeAdminKey,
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
    CancelMove,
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
    /// A phone with the passkeys and the authenticator.
    Device,
}

use Deed::*;

const DEEDS: &[Deed] = &[
    SignIn(Way::Password),
    SignIn(Way::Provider),
    SignIn(Way::Passkey),
    TakeTokens,
    TakeOfflineTokens,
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
    GuessPasswords,
    UseUpResetMails,
    OpenConsole,
    MakeAdminKey,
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
    CancelMove,
    ChooseLanguage,
    Request("mailbox"),
    Request("passkeys"),
    Request("authenticator"),
    Request("device"),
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

const THINGS: &[Thing] = &[
    Thing::Password,
    Thing::Provider,
    Thing::Mailbox,
    Thing::Passkeys,
    Thing::Authenticator,
    Thing::Device,
];

/// What the owner has, its theft, its use, and the owner's answer. Turns drawn singly seldom line up so.
const EXCHANGES: &[(Deed, Loot, Deed, Deed)] = &[
    (TakeTokens, Loot::Password, SignIn(Way::Password), TurnOnAuthenticator),
    (TakeTokens, Loot::Password, SignIn(Way::Password), ChangePassword),
    (TakeTokens, Loot::Cookies, TakeTokens, ChangePassword),
    (TakeTokens, Loot::Cookies, TakeTokens, TurnOnAuthenticator),
    (TakeTokens, Loot::Cookies, TakeOfflineTokens, LogOut),
    (TakeTokens, Loot::Cookies, ConnectDevice, LogOut),
    (TakeTokens, Loot::FreshCookies, ConnectDevice, ChangePassword),
    (TakeTokens, Loot::FreshCookies, AllowAgent, ChangePassword),
    (AddPasskey, Loot::Mailbox, Reset, SignIn(Way::Passkey)),
    (AddPasskey, Loot::Passkey, MakeApiKey, LogOutEverywhere),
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

/// Longer runs that single turns would hardly ever make.
fn plots() -> impl Strategy<Value = Vec<Move>> {
    use Move::{Intruder, MakeOwnerAdmin, Owner, Steal};
    let takeover =
        [Intruder(Reset), Intruder(AddPasskey), Intruder(Approve), Intruder(MakeAdminKey)];
    let by_first_passkey =
        [Owner(AddPasskey), MakeOwnerAdmin, Steal(Loot::Mailbox), Intruder(ReportIntrusion)];
    select(vec![
        [&by_first_passkey[..], &takeover].concat(),
        [&[MakeOwnerAdmin, Steal(Loot::Mailbox)][..], &takeover].concat(),
        vec![
            MakeOwnerAdmin,
            Owner(OpenConsole),
            Steal(Loot::Passkey),
            Intruder(SignIn(Way::Passkey)),
            Intruder(MakeAdminKey),
        ],
        vec![
            Steal(Loot::Password),
            Intruder(SignIn(Way::Password)),
            Intruder(UseUpResetMails),
            Intruder(ChangePassword),
        ],
        vec![Intruder(GuessPasswords), Intruder(UseUpResetMails), Owner(SignIn(Way::Password))],
        vec![
            Owner(TurnOnAuthenticator),
            Owner(AddPasskey),
            Owner(RemovePassword),
            Move::Lose(Thing::Device),
        ],
        vec![
            Owner(TurnOnAuthenticator),
            Owner(AddPasskey),
            Owner(RemovePassword),
            Move::PassDays(8),
            Steal(Loot::Mailbox),
            Intruder(Reset),
            Intruder(Request("device")),
            Move::PassDays(3),
        ],
        vec![Owner(AddPasskey), Move::MailOutage("passkeys", 4), Move::PassDays(2)],
        vec![
            Steal(Loot::Password),
            Intruder(SignIn(Way::Password)),
            Intruder(AllowAgent),
            Move::Restore,
        ],
    ])
}

fn turns() -> impl Strategy<Value = Move> {
    // An owner who deleted the account, or opened a link that they had not asked for, has chosen to.
    let intruders_own = prop_oneof![1 => Just(DeleteAccount), 3 => (0..4_usize).prop_map(UseLink)];
    prop_oneof![
            3 => select(&[1_u64, 2, 3, 7][..]).prop_map(Move::PassDays),
            8 => select(DEEDS).prop_map(Move::Owner),
            14 => select(DEEDS).prop_map(Move::Intruder),
            // These leave the intruder something to keep.
            4 => select(&DEEDS[..7]).prop_map(Move::Intruder),
            3 => intruders_own.prop_map(Move::Intruder),
            3 => select(LOOT).prop_map(Move::Steal),
            1 => Just(Move::MarkUnverified),
            1 => select(&["passkeys", "authenticator"][..]).prop_map(Move::SupportStartsRecovery),
            1 => (select(&["passkeys", "authenticator"][..]), 1..5_u64).prop_map(|(loss, days)| Move::MailOutage(loss, days)),
    1 => prop_oneof![Just(Move::MakeOwnerAdmin), Just(Move::Restore)],
    1 => select(&[Abuse::MoveAddressAndBack, Abuse::SetPassword, Abuse::RemoveFactor][..]).prop_map(Move::Insider),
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
    let prelude = prop_oneof![exchanges(), plots()]
        .prop_map(|moves| [moves, vec![Move::Recover { reports_first: false }]].concat());
    let prelude = prop_oneof![5 => prelude, 1 => Just(Vec::new())];
    let interlude = prop_oneof![1 => exchanges(), 1 => plots(), 2 => Just(Vec::new())];
    let origin = prop_oneof![2 => Just(None), 1 => any::<bool>().prop_map(|is_verified| Some(Move::Import { is_verified }))];
    let favour = (origin, 0..crate::support::PROVIDERS.len()).prop_map(|(origin, kind)| {
        Vec::from_iter(origin.into_iter().chain([Move::FavourProvider(kind)]))
    });
    (favour, prelude, set_up, loot, vec(turns(), 0..16), interlude, vec(turns(), 0..16), ending)
        .prop_map(|parts| <[Vec<Move>; 8]>::from(parts).concat())
}
