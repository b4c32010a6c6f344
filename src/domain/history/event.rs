//! The history: what happened to an account or to the deployment, and who did it.

use std::net::IpAddr;

use strum::IntoStaticStr;

use super::detail::Detail;
use crate::domain::base::{
    Actor, ClientId, OrganizationId, Timestamp, UserId, language::Preference,
};

/// Who is acting, from where and when. Made once at the edge and passed down.
#[derive(Clone, Debug)]
pub struct Caller {
    pub now: Timestamp,
    pub ip: Option<IpAddr>,
    pub user_agent: Option<String>,
    /// That of the page, if anything but the default decided it.
    pub language: Option<Preference>,
    pub actor: Actor,
}

impl Caller {
    pub fn system(now: Timestamp) -> Self {
        Self { now, ip: None, user_agent: None, language: None, actor: Actor::User }
    }

    /// Whoever can run a command or edit a file beside the server, as the history names them.
    pub fn on_the_host(name: &str, now: Timestamp) -> Self {
        Self { actor: Actor::Host(name.to_owned()), ..Self::system(now) }
    }

    /// Whether someone acts in the user's place.
    pub fn is_operator(&self) -> bool {
        self.actor != Actor::User
    }

    /// An operator's language says nothing of the user's.
    pub fn own_language(&self) -> Option<&Preference> {
        self.language.as_ref().filter(|_| !self.is_operator())
    }

    pub fn event(&self, kind: EventKind) -> Event {
        Event {
            at: self.now,
            kind,
            user_id: None,
            client_id: None,
            organization_id: None,
            actor_id: None,
            operator: self.actor.name(),
            ip: self.ip.map(|ip| ip.to_string()),
            user_agent: self.user_agent.clone(),
            detail: None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Event {
    pub at: Timestamp,
    pub kind: EventKind,
    pub user_id: Option<UserId>,
    pub client_id: Option<ClientId>,
    /// Its admins see the event.
    pub organization_id: Option<OrganizationId>,
    /// The member of that organization who acted, when it isn't the user.
    pub actor_id: Option<UserId>,
    /// The admin key, the command line or the operator, when it isn't the user.
    pub operator: Option<String>,
    pub ip: Option<String>,
    pub user_agent: Option<String>,
    pub detail: Option<Detail>,
}

impl Event {
    pub fn user(self, id: &UserId) -> Self {
        Self { user_id: Some(id.clone()), ..self }
    }

    pub fn client(self, id: &ClientId) -> Self {
        Self { client_id: Some(id.clone()), ..self }
    }

    pub fn organization(self, id: Option<&OrganizationId>) -> Self {
        Self { organization_id: id.cloned(), ..self }
    }

    pub fn detail(self, detail: Detail) -> Self {
        Self { detail: Some(detail), ..self }
    }

    pub fn text(self, text: impl ToString) -> Self {
        self.detail(Detail::Text(text.to_string()))
    }
}

macro_rules! kinds {
    ($($variant:ident $name:literal $sentence:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
        #[strum(prefix = "event-", serialize_all = "kebab-case")]
        pub enum EventKind {
            $($variant,)*
            /// Written by another version, as during an upgrade. It must not hide the others.
            Unknown,
        }

        impl EventKind {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The stored and published name. It never changes.
            pub fn as_str(self) -> &'static str {
                match self { $(Self::$variant => $name,)* Self::Unknown => "unknown" }
            }

            /// As an operator reads it.
            pub fn in_third_person(self) -> &'static str {
                match self { $(Self::$variant => $sentence,)* Self::Unknown => "An event of an unknown kind" }
            }
        }
    };
}

kinds! {
    UserCreated "user.created" "Account created",
    UserDeleted "user.deleted" "Account deleted",
    EmailVerified "user.email_verified" "Address confirmed",
    EmailUnverified "user.email_unverified" "Address marked as unconfirmed",
    NameChanged "user.name_changed" "Name changed",
    LanguageChanged "user.language_changed" "The language was changed",
    EmailChanged "user.email_changed" "Address changed",
    EmailChangeUndone "user.email_change_undone" "Address change undone",
    DataDownloaded "user.data_downloaded" "Data downloaded",
    IntrusionReported "user.intrusion_reported" "A sign-in was reported as someone else’s",
    RecoveryRequested "recovery.requested" "A recovery was requested",
    RecoveryCancelled "recovery.cancelled" "A recovery was cancelled",
    RecoveryCompleted "recovery.completed" "A recovery was carried out",
    SignedIn "session.signed_in" "Signed in",
    SignInFailed "session.sign_in_failed" "Failed sign-in",
    PasswordsGuessed "session.passwords_guessed" "Someone keeps giving wrong passwords",
    CodeFailed "session.code_failed" "Wrong two-step code",
    CodesLocked "session.codes_locked" "Someone passed the first step of signing in, then gave too many wrong codes",
    CodesGuessed "session.codes_guessed" "Someone keeps passing the first step of signing in, then giving wrong codes",
    SignedOut "session.signed_out" "Signed out",
    SessionEnded "session.ended" "A session was ended",
    SignedOutEverywhere "session.signed_out_everywhere" "Logged out everywhere",
    ResetRequested "password.reset_requested" "Password reset requested",
    PasswordReset "password.reset" "The password was reset",
    PasswordChanged "password.changed" "The password was changed",
    PasswordRemoved "password.removed" "The password was removed",
    PasskeyAdded "passkey.added" "A passkey was added",
    PasskeyRenamed "passkey.renamed" "A passkey was renamed",
    PasskeyRemoved "passkey.removed" "A passkey was removed",
    ProviderLinked "provider.linked" "An account at another service was linked",
    ProviderUnlinked "provider.unlinked" "An account at another service was unlinked",
    TotpEnabled "totp.enabled" "Two-step verification was turned on",
    TotpDisabled "totp.disabled" "Two-step verification was turned off",
    RecoveryCodesReplaced "recovery_codes.replaced" "New recovery codes were made",
    RecoveryCodeUsed "recovery_codes.used" "A recovery code was used",
    ApiKeyCreated "api_key.created" "An API key was created",
    ApiKeyRevoked "api_key.revoked" "An API key was revoked",
    ConsentGiven "consent.given" "An app was given access",
    ConsentRevoked "consent.revoked" "An app’s access was removed",
    TermsAccepted "terms.accepted" "Terms accepted",
    ApprovalGiven "approval.given" "A request was approved",
    CodeReused "token.code_reused" "A sign-in code was used twice, so its tokens were ended",
    RefreshTokenReused "token.refresh_reused" "An old token was used again, so the app was signed out",
    UserInvited "user.invited" "Invited",
    UserUpdated "user.updated" "Details changed by an administrator",
    UserDisabled "user.disabled" "Account disabled",
    UserEnabled "user.enabled" "Account enabled",
    UserSecured "user.secured" "An administrator secured the account and signed everyone out",
    UserUnlocked "user.unlocked" "Sign-in unlocked",
    RolesChanged "user.roles_changed" "Roles changed",
    MetadataChanged "user.metadata_changed" "Metadata changed",
    WaitlistJoined "waitlist.joined" "Someone joined the waitlist",
    WaitlistRemoved "waitlist.removed" "Someone was taken off the waitlist",
    OrganizationCreated "organization.created" "Organization created",
    OrganizationUpdated "organization.updated" "Organization’s details changed",
    OrganizationDisabled "organization.disabled" "Organization disabled",
    OrganizationEnabled "organization.enabled" "Organization enabled",
    OrganizationDeleted "organization.deleted" "Organization deleted",
    PolicyChanged "organization.policy_changed" "Organization’s policy changed",
    AccessGiven "organization.access_given" "A key, an agent or a device was given access to an organization",
    AccessEnded "organization.access_ended" "Access to an organization ended",
    AccessResumed "organization.access_resumed" "A machine client let into an organization again",
    MemberAdded "membership.created" "Joined an organization",
    MemberRolesChanged "membership.roles_changed" "Roles in an organization changed",
    MemberRemoved "membership.deleted" "A membership ended",
    JoinRequested "membership.requested" "Asked to join an organization",
    JoinDeclined "membership.declined" "A request to join was declined",
    InvitationSent "invitation.sent" "Invitation to an organization sent",
    InvitationEnded "invitation.ended" "Invitation to an organization revoked or declined",
    DomainAdded "domain.added" "Domain added",
    DomainVerified "domain.verified" "Domain proved",
    DomainUpdated "domain.updated" "Joining by a domain changed",
    DomainLapsed "domain.lapsed" "A domain’s DNS record is gone",
    DomainRemoved "domain.removed" "Domain removed",
    MemberRoleSaved "organization_role.saved" "Role for organizations saved",
    MemberRoleDeleted "organization_role.deleted" "Role for organizations deleted",
    UsersImported "users.imported" "Users imported",
    UsersExported "users.exported" "Users exported",
    ClientCreated "client.created" "Client created",
    ClientUpdated "client.updated" "Client changed",
    ClientDeleted "client.deleted" "Client deleted",
    ClientSecretRotated "client.secret_rotated" "Client secret rotated",
    ResourceCreated "resource.created" "Resource created",
    ResourceUpdated "resource.updated" "Resource changed",
    ResourceDeleted "resource.deleted" "Resource deleted",
    AgentBarred "agent.barred" "Agents of a host barred",
    AgentUnbarred "agent.unbarred" "Agents of a host let in again",
    AdminKeyCreated "admin_key.created" "Admin key created",
    AdminKeyTakenOver "admin_key.taken_over" "Admin key taken over",
    AdminKeyRevoked "admin_key.revoked" "Admin key revoked",
    KeysRotated "signing_key.rotated" "Signing keys rotated",
    KeysRevoked "signing_key.revoked" "Signing keys revoked",
    ProvidersChanged "providers.changed" "A server’s settings changed the providers of all",
    SecretChanged "secret.changed" "The server’s secret was changed",
    DatabaseRestored "database.restored" "All access was ended after a restore",
    OperatorAdded "operator.added" "Given a role in the console",
    OperatorEnrolled "operator.enrolled" "A factor was enrolled for the console",
    OperatorRemoved "operator.removed" "Role in the console taken away",
    OperatorSuspended "operator.suspended" "Role in the console suspended",
    UserViewed "user.viewed" "Looked at in the console",
    UsersSearched "users.searched" "Users searched in the console",
    EventsViewed "events.viewed" "Events looked at in the console",
    EventsExported "events.exported" "Events downloaded",
    DoctorRun "doctor.run" "The deployment was checked",
    WebhookCreated "webhook.created" "Webhook created",
    WebhookUpdated "webhook.updated" "Webhook changed",
    WebhookDeleted "webhook.deleted" "Webhook deleted",
    WebhookSecretRotated "webhook.secret_rotated" "Webhook secret rotated",
    WebhookTested "webhook.tested" "Webhook tested",
    WebhookReplayed "webhook.replayed" "Webhook delivery sent again",
}

impl EventKind {
    /// That an operator looked. An owner's history leaves them out.
    pub const LOOKS: [Self; 3] = [Self::UserViewed, Self::EventsViewed, Self::EventsExported];

    /// Of the message that tells an account's owner: `event-signed-in` for `SignedIn`.
    pub fn message_id(self) -> &'static str {
        self.into()
    }

    pub fn parse(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.as_str() == name)
    }
}
