//! All that an operator can do, as one table. The flows, the console's routes and its buttons read
//! it through `permission::decide`.

use super::{key_scope::KeyScope, role::Role};
use crate::domain::history::EventKind;

/// How lately an operator has shown a factor that opens the console.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Proof {
    /// The console has not locked since.
    Open,
    /// In the last five minutes.
    Fresh,
}

/// Whom an action may not be done to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spares {
    Nobody,
    /// The account page is the place for it, and asks for more.
    Oneself,
    /// Oneself and the last admin, since it can end a role.
    LastAdmin,
}

/// What the user is mailed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notice {
    Silent,
    /// That an administrator caused the action's event.
    OfEvent,
    /// Whatever the steps that the action shares with the user's own flows send.
    Shared,
}

#[derive(Clone, Copy)]
pub struct Rule {
    pub least: Role,
    pub proof: Proof,
    pub spares: Spares,
    pub notice: Notice,
    /// None where the shared steps record the event, as they would for the user.
    pub event: Option<EventKind>,
}

macro_rules! actions {
    ($($action:ident $least:ident $proof:ident $spares:ident $notice:ident $($event:ident)?,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Action { $($action),* }

        impl Action {
            pub fn rule(self) -> Rule {
                match self {
                    $(Self::$action => Rule {
                        least: Role::$least,
                        proof: Proof::$proof,
                        spares: Spares::$spares,
                        notice: Notice::$notice,
                        event: None$(.or(Some(EventKind::$event)))?,
                    }),*
                }
            }
        }
    };
}

actions! {
    // Action           Least   Proof Spares    Notice  Event
    Look                Viewer  Open  Nobody    Silent,
    LookAtUsers         Viewer  Open  Nobody    Silent,
    LookAtEvents        Viewer  Open  Nobody    Silent,
    LookAtOrganizations Viewer  Open  Nobody    Silent,
    RunDoctor           Support Open  Nobody    Silent  DoctorRun,

    Invite              Support Open  Nobody    Shared  UserInvited,
    RemoveFromWaitlist  Support Open  Nobody    Silent  WaitlistRemoved,
    Unlock              Support Open  Nobody    Silent  UserUnlocked,
    SendReset           Support Open  Nobody    Shared,
    EndSession          Support Open  Nobody    Silent  SessionEnded,
    EndAllSessions      Support Open  Nobody    Silent  SignedOutEverywhere,
    RevokeConsent       Support Open  Nobody    Silent,
    CancelRecovery      Support Open  Nobody    Shared,
    StartRecovery       Support Fresh Oneself   Shared,
    RevokeApiKey        Support Fresh Nobody    Silent,
    Enable              Support Fresh Nobody    Silent  UserEnabled,
    Disable             Support Fresh LastAdmin Silent  UserDisabled,

    CreateUser          Admin   Fresh Nobody    Silent  UserCreated,
    UpdateUser          Admin   Fresh Nobody    Silent  UserUpdated,
    SetMetadata         Admin   Fresh Nobody    Silent  MetadataChanged,
    SetAppRoles         Admin   Fresh Nobody    Silent  RolesChanged,
    ChangeAddress       Admin   Fresh Oneself   Shared,
    MarkVerified        Admin   Fresh Oneself   OfEvent EmailVerified,
    MarkUnverified      Admin   Fresh LastAdmin OfEvent EmailUnverified,
    SetPassword         Admin   Fresh Oneself   OfEvent PasswordChanged,
    RemovePassword      Admin   Fresh Oneself   OfEvent PasswordRemoved,
    RemoveFactor        Admin   Fresh Oneself   Shared,
    Secure              Admin   Fresh Oneself   Shared  UserSecured,
    DeleteUser          Admin   Fresh LastAdmin Silent,
    ExportUsers         Admin   Fresh Nobody    Silent  UsersExported,

    CreateOrganization  Admin   Fresh Nobody    Silent,
    ManageOrganization  Admin   Fresh Nobody    Silent,
    SaveMemberRole      Admin   Fresh Nobody    Silent  MemberRoleSaved,
    DeleteMemberRole    Admin   Fresh Nobody    Silent  MemberRoleDeleted,

    MakeAdmin           Admin   Fresh Oneself   OfEvent OperatorAdded,
    GiveLesserRole      Admin   Fresh LastAdmin OfEvent OperatorAdded,
    RemoveRole          Admin   Fresh LastAdmin OfEvent OperatorRemoved,

    CreateAdminKey      Admin   Fresh Nobody    Silent  AdminKeyCreated,
    TakeOverAdminKey    Admin   Fresh Nobody    Silent  AdminKeyTakenOver,
    RevokeAdminKey      Admin   Fresh Nobody    Silent  AdminKeyRevoked,
    RotateSigningKeys   Admin   Fresh Nobody    Silent  KeysRotated,
    RevokeSigningKeys   Admin   Fresh Nobody    Silent  KeysRevoked,

    CreateClient        Admin   Fresh Nobody    Silent  ClientCreated,
    UpdateClient        Admin   Fresh Nobody    Silent  ClientUpdated,
    RotateClientSecret  Admin   Fresh Nobody    Silent  ClientSecretRotated,
    DeleteClient        Admin   Fresh Nobody    Silent  ClientDeleted,
    CreateResource      Admin   Fresh Nobody    Silent  ResourceCreated,
    UpdateResource      Admin   Fresh Nobody    Silent  ResourceUpdated,
    DeleteResource      Admin   Fresh Nobody    Silent  ResourceDeleted,
    BarAgent            Admin   Fresh Nobody    Silent  AgentBarred,
    UnbarAgent          Admin   Fresh Nobody    Silent  AgentUnbarred,

    CreateWebhook       Admin   Fresh Nobody    Silent  WebhookCreated,
    UpdateWebhook       Admin   Fresh Nobody    Silent  WebhookUpdated,
    RotateWebhookSecret Admin   Fresh Nobody    Silent  WebhookSecretRotated,
    DeleteWebhook       Admin   Fresh Nobody    Silent  WebhookDeleted,
    TestWebhook         Admin   Open  Nobody    Silent  WebhookTested,
    ReplayWebhook       Admin   Open  Nobody    Silent  WebhookReplayed,

    EndRestoredAccess   Admin   Fresh Nobody    Silent  DatabaseRestored,
}

impl Action {
    pub fn only_looks(self) -> bool {
        matches!(
            self,
            Self::Look | Self::LookAtUsers | Self::LookAtEvents | Self::LookAtOrganizations
        )
    }

    /// None if it takes a key to everything.
    pub fn scope(self) -> Option<KeyScope> {
        use Action::*;
        Some(match self {
            LookAtUsers => KeyScope::ReadUsers,
            LookAtEvents => KeyScope::ReadEvents,
            LookAtOrganizations => KeyScope::ReadOrganizations,
            CreateOrganization | ManageOrganization => KeyScope::WriteOrganizations,
            Invite | RemoveFromWaitlist => KeyScope::Invite,
            SetMetadata => KeyScope::SetMetadata,
            Unlock | SendReset | EndSession | EndAllSessions | RevokeConsent | CancelRecovery
            | StartRecovery | RevokeApiKey | Enable | Disable | CreateUser | UpdateUser
            | SetAppRoles | ChangeAddress | MarkVerified | MarkUnverified | SetPassword
            | RemovePassword | RemoveFactor | DeleteUser => KeyScope::WriteUsers,
            _ => return None,
        })
    }

    /// Whether it can change what someone may do, even when it is not done to an operator.
    pub fn changes_authority(self) -> bool {
        use Action::*;
        matches!(
            self,
            MakeAdmin
                | GiveLesserRole
                | Secure
                | TakeOverAdminKey
                | RevokeAdminKey
                | EndRestoredAccess
        )
    }
}
