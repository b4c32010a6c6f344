/** The kinds of event that Anteroom sends. A test compares them with the server's. */

/** Those that always name a user. */
export type UserEventType =
  | `user.${"created" | "deleted" | "email_verified" | "email_unverified" | "name_changed"}`
  | `user.${"language_changed" | "email_changed" | "email_change_undone" | "data_downloaded"}`
  | `user.${"intrusion_reported" | "invited" | "updated" | "disabled" | "enabled" | "secured"}`
  | `user.${"unlocked" | "roles_changed" | "metadata_changed" | "viewed"}`
  | `recovery.${"requested" | "cancelled" | "completed"}`
  | `session.${"signed_in" | "passwords_guessed" | "code_failed" | "codes_locked"}`
  | `session.${"codes_guessed" | "signed_out" | "ended" | "signed_out_everywhere"}`
  | `password.${"reset_requested" | "reset" | "changed" | "removed"}`
  | `passkey.${"added" | "renamed" | "removed"}`
  | `provider.${"linked" | "unlinked"}`
  | `totp.${"enabled" | "disabled"}`
  | `recovery_codes.${"replaced" | "used"}`
  | `api_key.${"created" | "revoked"}`
  | `consent.${"given" | "revoked"}`
  | `membership.${"created" | "roles_changed" | "deleted" | "requested" | "declined"}`
  | "approval.given"
  | "terms.accepted"
  | `token.${"code_reused" | "refresh_reused"}`
  | `operator.${"added" | "enrolled" | "removed" | "suspended"}`;

export type EventType =
  | UserEventType
  | "session.sign_in_failed"
  | `users.${"imported" | "exported" | "searched"}`
  | `client.${"created" | "updated" | "deleted" | "secret_rotated"}`
  | `resource.${"created" | "updated" | "deleted"}`
  | `agent.${"barred" | "unbarred"}`
  | `admin_key.${"created" | "taken_over" | "revoked"}`
  | `signing_key.${"rotated" | "revoked"}`
  | `waitlist.${"joined" | "removed"}`
  | `organization.${"created" | "updated" | "disabled" | "enabled" | "deleted" | "policy_changed"}`
  | `organization.${"access_given" | "access_ended" | "access_resumed"}`
  | `organization_role.${"saved" | "deleted"}`
  | `invitation.${"sent" | "ended"}`
  | `domain.${"added" | "verified" | "updated" | "lapsed" | "removed"}`
  | "providers.changed"
  | "secret.changed"
  | "database.restored"
  | `events.${"viewed" | "exported"}`
  | "doctor.run"
  | `webhook.${"created" | "updated" | "deleted" | "secret_rotated" | "tested" | "replayed"}`
  | "webhook.test";
