### German, model-translated from en.ftl.

language-name = Deutsch

## Dates and lengths of time

month =
    { $count ->
        [1] Jan.
        [2] Feb.
        [3] März
        [4] Apr.
        [5] Mai
        [6] Juni
        [7] Juli
        [8] Aug.
        [9] Sept.
        [10] Okt.
        [11] Nov.
       *[12] Dez.
    }
date = { $day }. { $month } { $year }
moment = { $date } um { $time }
today = Heute
yesterday = Gestern
just-now = gerade eben
minutes-ago =
    { $count ->
        [one] vor { $count } Minute
       *[other] vor { $count } Minuten
    }
hours-ago =
    { $count ->
        [one] vor { $count } Stunde
       *[other] vor { $count } Stunden
    }
days-ago =
    { $count ->
        [one] vor { $count } Tag
       *[other] vor { $count } Tagen
    }
minutes =
    { $count ->
        [one] { $count } Minute
       *[other] { $count } Minuten
    }
hours =
    { $count ->
        [one] { $count } Stunde
       *[other] { $count } Stunden
    }
days =
    { $count ->
        [one] { $count } Tag
       *[other] { $count } Tagen
    }

## Why something was refused

refused-invalid-email = Geben Sie eine E-Mail-Adresse ein, z. B. name@example.com.
refused-email-taken = Diese Adresse gehört bereits zu einem Konto.
refused-email-unchanged = Das ist bereits Ihre Adresse.
refused-invalid-name = Geben Sie einen Namen mit 1 bis 100 Zeichen in einer Zeile ein.
refused-password-too-short = Verwenden Sie mindestens { $count } Zeichen.
refused-password-too-long = Verwenden Sie höchstens { $count } Zeichen.
refused-password-guessable = Wählen Sie als Passwort weder Ihre E-Mail-Adresse noch den Namen dieses Dienstes.
refused-password-common = Dieses Passwort gehört zu den häufigsten in Datenlecks, daher probieren Betrüger es zuerst. Wählen Sie ein anderes.
refused-password-breached = Dieses Passwort ist in einem Datenleck aufgetaucht. Wählen Sie ein anderes.
refused-password-mismatch = Die beiden Passwörter stimmen nicht überein.
refused-wrong-credentials = E-Mail-Adresse und Passwort passen nicht zusammen.
refused-locked = Zu viele falsche Passwörter. Versuchen Sie es in { $duration } erneut oder setzen Sie Ihr Passwort zurück.
refused-rate-limited = Zu viele Anfragen. Versuchen Sie es in { $duration } erneut.
refused-wrong-code = Dieser Code ist falsch oder wurde schon verwendet. Versuchen Sie es mit dem nächsten.
refused-codes-locked = Zu viele falsche Codes. Versuchen Sie es in { $duration } erneut. Wenn die Codes Ihrer App immer wieder fehlschlagen, prüfen Sie die Uhr Ihres Smartphones.
refused-wrong-device-code = Dieser Code ist falsch, ist abgelaufen oder wurde schon verwendet. Prüfen Sie den Code auf Ihrem Gerät.
refused-device-code-gone = Dieser Code ist abgelaufen oder wurde schon verwendet. Fordern Sie auf Ihrem Gerät einen neuen an.
refused-link-expired = Dieser Link ist abgelaufen oder wurde schon verwendet.
refused-wrong-browser = Öffnen Sie diesen Link in dem Browser, in dem Sie ihn angefordert haben.
refused-another-account = Melden Sie sich mit dem Konto an, das den Link angefordert hat, und öffnen Sie ihn dann erneut.
refused-another-user = Diese Seite galt für ein anderes Konto als das jetzt angemeldete, daher wurde nichts geändert.
refused-account-disabled = Mit diesem Konto ist keine Anmeldung möglich. Wenden Sie sich an den Support.
refused-sign-up-closed = Neue Konten gibt es nur auf Einladung.
refused-domain-barred = Adressen dieser Domain können hier nicht verwendet werden. Verwenden Sie eine andere Adresse.
refused-throwaway-domain = Das scheint eine Wegwerfadresse zu sein. Verwenden Sie eine Adresse, die Sie behalten.
refused-stale = Das hat zu lange gedauert. Bitte beginnen Sie von vorn.
refused-reset-lapsed = Diese Seite ist veraltet, daher wurde soeben kein Passwort gespeichert. Falls Ihr neues Passwort nicht funktioniert, fordern Sie einen neuen Link an.
refused-page-outdated = Diese Seite ist nicht mehr aktuell. Laden Sie sie neu.
refused-not-approved = Die Seite war veraltet, daher wurde nichts freigegeben.
refused-already-on = Die Zwei-Faktor-Authentifizierung ist aktiviert. Die Seite war veraltet, daher wurde soeben nichts geändert.
refused-codes-replaced = Diese Back-up-Codes wurden ersetzt und funktionieren nicht mehr.
refused-passkey-rejected = Dieser Passkey hat nicht funktioniert. Versuchen Sie es erneut oder wählen Sie eine andere Methode.
refused-upstream-cancelled = Die Anmeldung mit { $provider } wurde abgebrochen.
refused-upstream-denied = { $provider } hat diese Anmeldung nicht zugelassen. Falls Sie sie nicht selbst abgebrochen haben, bitten Sie Ihren Administrator um Zugang.
refused-upstream-failed = Die Anmeldung mit { $provider } hat nicht funktioniert. Versuchen Sie es erneut oder wählen Sie eine andere Methode.
refused-upstream-taken = Dieses Konto bei { $provider } ist hier mit einem anderen Konto verknüpft.
refused-last-way-in = Das ist Ihre letzte Anmeldemethode. Fügen Sie eine weitere hinzu, bevor Sie diese entfernen.
refused-last-admin = Sie sind der letzte Administrator der Konsole. Machen Sie zuerst eine andere Person zum Administrator.
refused-too-many = Die Höchstzahl für ein Konto ist erreicht. Entfernen Sie zuerst einen Eintrag.
refused-invalid-scopes = Wählen Sie mindestens eine Berechtigung.
refused-invalid-expiry = Wählen Sie für den Schlüssel eine Gültigkeit von 1 bis 365 Tagen.
refused-level-too-low = Diese App erfordert eine stärkere Anmeldung. Melden Sie sich zuerst dort an und erstellen Sie dann den Schlüssel.
refused-nothing-to-wait-for = Bei diesem Konto ist keine Wartezeit nötig.
refused-already-waiting = Ein solcher Antrag ist bereits offen. Stornieren Sie ihn, bevor Sie einen neuen stellen.
refused-no-longer-waiting = Dieser Antrag ist nicht mehr offen. Er wurde storniert oder ausgeführt.
refused-not-found = Dieser Eintrag existiert nicht mehr.
refused-signed-out = Melden Sie sich an, um fortzufahren.
refused-unconfirmed = Bestätigen Sie Ihre Identität, um fortzufahren.
refused-wrong-mailed-code = Dieser Code ist falsch. Sehen Sie in der neuesten E-Mail nach.
refused-mailed-code-gone = Für diese E-Mail funktionieren keine Codes mehr. Öffnen Sie den Link darin oder lassen Sie sie erneut senden.

## What happened to an account. These have no full stop: they are headings and parts of subjects.

event-user-created = Konto erstellt
event-user-deleted = Konto gelöscht
event-email-verified = Adresse bestätigt
event-email-unverified = Die Adresse muss erneut bestätigt werden
event-name-changed = Name geändert
event-language-changed = Ihre Sprache wurde geändert
event-email-changed = Adresse geändert
event-email-change-undone = Adressänderung rückgängig gemacht
event-data-downloaded = Daten heruntergeladen
event-intrusion-reported = Eine Anmeldung wurde als fremd gemeldet
event-recovery-requested = Eine Wiederherstellung wurde beantragt
event-recovery-cancelled = Eine Wiederherstellung wurde storniert
event-recovery-completed = Eine Wiederherstellung wurde ausgeführt
event-signed-in = Angemeldet
event-sign-in-failed = Anmeldung fehlgeschlagen
event-passwords-guessed = Jemand gibt wiederholt falsche Passwörter für Ihr Konto ein
event-code-failed = Falscher Zwei-Faktor-Code
event-codes-locked = Jemand hat den ersten Anmeldeschritt bestanden und dann zu viele falsche Codes eingegeben
event-codes-guessed = Jemand besteht wiederholt den ersten Anmeldeschritt und gibt dann falsche Codes ein
event-signed-out = Abgemeldet
event-session-ended = Eine Sitzung wurde beendet
event-signed-out-everywhere = Überall abgemeldet
event-reset-requested = Zurücksetzen des Passworts angefordert
event-password-reset = Ihr Passwort wurde zurückgesetzt
event-password-changed = Ihr Passwort wurde geändert
event-password-removed = Ihr Passwort wurde entfernt
event-passkey-added = Ein Passkey wurde hinzugefügt
event-passkey-renamed = Ein Passkey wurde umbenannt
event-passkey-removed = Ein Passkey wurde entfernt
event-provider-linked = Ein Konto bei einem anderen Dienst wurde verknüpft
event-provider-unlinked = Die Verknüpfung mit einem Konto bei einem anderen Dienst wurde aufgehoben
event-totp-enabled = Die Zwei-Faktor-Authentifizierung wurde aktiviert
event-totp-disabled = Die Zwei-Faktor-Authentifizierung wurde deaktiviert
event-recovery-codes-replaced = Neue Back-up-Codes wurden erstellt
event-recovery-code-used = Ein Back-up-Code wurde verwendet
event-api-key-created = Ein API-Schlüssel wurde erstellt
event-api-key-revoked = Ein API-Schlüssel wurde widerrufen
event-consent-given = Eine App hat Zugriff erhalten
event-terms-accepted = Nutzungsbedingungen akzeptiert
event-consent-revoked = Einer App wurde der Zugriff entzogen
event-approval-given = Eine Anfrage wurde freigegeben
event-code-reused = Ein Anmeldecode wurde zweimal verwendet, daher wurden seine Tokens widerrufen
event-refresh-token-reused = Ein altes Token wurde erneut verwendet, daher wurde die App abgemeldet
event-user-invited = Eingeladen
event-user-updated = Angaben von einem Administrator geändert
event-user-disabled = Konto deaktiviert
event-user-enabled = Konto aktiviert
event-user-secured = Ein Administrator hat Ihr Konto abgesichert und alle abgemeldet
event-user-unlocked = Anmeldung entsperrt
event-roles-changed = Rollen geändert
event-metadata-changed = Die Daten einer App zu Ihrem Konto wurden geändert
event-operator-added = Rolle in der Konsole erhalten
event-operator-removed = Rolle in der Konsole entzogen
event-operator-suspended = Rolle in der Konsole ausgesetzt
event-operator-enrolled = Ein Passkey oder eine Authenticator-App wurde für die Konsole registriert
event-user-viewed = In der Konsole eingesehen
event-named-linked = Ein Konto bei { $provider } wurde verknüpft
event-named-unlinked = Die Verknüpfung mit einem Konto bei { $provider } wurde aufgehoben
detail-both = { $first } und { $second }
detail-moved = von { $old } zu { $new }
detail-earlier-name = vorher: { $name }
detail-password = Passwort
detail-mailed-link = Link per E-Mail
detail-code = Code
detail-passkey = Passkey
detail-lost-mailbox = kein Zugriff auf das Postfach
detail-lost-passkeys = Passkeys verloren
detail-lost-authenticator = Authenticator-App verloren
detail-lost-device = Passkeys und Authenticator-App verloren

## Requests that wait, after someone has lost a way to sign in

aim-mailbox = Änderung Ihrer Adresse
aim-passkeys = Entfernung Ihrer Passkeys
aim-authenticator = Deaktivierung der Zwei-Faktor-Authentifizierung
aim-device = Entfernung Ihrer Passkeys und Deaktivierung der Zwei-Faktor-Authentifizierung
aim-new-address = Änderung Ihrer Adresse in { $email }
danger-mailbox = Jemand kann sich in Ihrem Namen anmelden. Setzen Sie Ihr Passwort zurück.
danger-passkeys = Jemand kann Ihre E-Mails lesen. Sichern Sie Ihr Postfach ab und setzen Sie danach Ihr Passwort zurück.
danger-authenticator = Jemand kann Ihre E-Mails lesen und hat Ihr Passwort oder ein verknüpftes Konto. Sichern Sie Ihr Postfach ab und setzen Sie danach Ihr Passwort zurück.
danger-support = Jemand hat sich bei unserem Support möglicherweise als Sie ausgegeben. Wenden Sie sich an den Support.
warning-cancel = Falls der Antrag nicht von Ihnen stammt, stornieren Sie ihn, denn das bedeutet: { $danger }
warning-over = Falls der Antrag nicht von Ihnen stammt, bedeutet das: { $danger }
warning-reported = Dieser Antrag wurde über den Link „Das war ich nicht“ in einer unserer E-Mails gestellt. Wenn Sie den Link verwendet haben, lassen Sie ihn laufen. Falls nicht, stornieren Sie ihn, denn das bedeutet: { $danger }
recover-title = Konto wiederherstellen
lost-mailbox = Kein Zugriff auf Ihr Postfach?
lost-authenticator = Authenticator-App verloren?
lost-both = Ich habe meine Passkeys und meine Authenticator-App verloren
recover-has-passkey = Ihr Konto hat einen Passkey, daher können Sie die Adresse sofort ändern.
recover-has-passkey-hint = Dafür brauchen Sie den Passkey. Falls Sie auch ihn verloren haben, wenden Sie sich an den Support von { $service }.
recover-no-passkeys = Ihr Konto hat keine Passkeys, daher ist keine Wartezeit nötig.
recover-no-authenticator = Die Zwei-Faktor-Authentifizierung ist deaktiviert, daher ist keine Wartezeit nötig.
recover-at-once = Sie haben gerade Ihre Identität bestätigt und können das daher sofort in Ihrem Konto erledigen.
recover-mailbox = Wir können Ihr Konto nach einer Wartezeit von { $duration } auf eine neue Adresse umstellen.
recover-passkeys = Wenn Sie keinen mehr haben, können wir nach einer Wartezeit von { $duration } alle entfernen.
recover-authenticator = Wenn Sie auch keine Back-up-Codes mehr haben, können wir die Zwei-Faktor-Authentifizierung nach einer Wartezeit von { $duration } deaktivieren.
recover-device = Wenn Ihre Passkeys, Ihre Authenticator-App und Ihre Back-up-Codes alle verloren sind, können wir sie nach einer Wartezeit von { $duration } entfernen.
recover-why-wait = So bleibt dem Kontoinhaber Zeit einzugreifen, falls ein Betrüger den Antrag stellt.
recover-ask = { $aim } beantragen
recover-sign-in = Anmelden und fortfahren
recover-mailbox-needs = Sie brauchen Ihr Passwort oder ein verknüpftes Konto, Ihren Code (falls Sie einen nutzen) und das neue Postfach.
recover-passkeys-needs = Sie brauchen Ihr Postfach und Ihren Code (falls Sie einen nutzen).
recover-no-password = Wenn Sie kein Passwort haben, wählen Sie auf der nächsten Seite „Passwort vergessen?“ und öffnen Sie den Link, den wir Ihnen senden.
recover-authenticator-needs = Sie brauchen Ihr Passwort oder ein verknüpftes Konto sowie Ihr Postfach. Das Passwort zurückzusetzen hilft nicht, da das neue erst nach Eingabe eines Codes gespeichert wird. Mit einem Passkey können Sie sich anmelden und die Zwei-Faktor-Authentifizierung sofort deaktivieren.
recover-device-needs = Dies gilt für Konten ohne Passwort. Sie brauchen Ihr Postfach.
recover-lost-more = Falls Sie noch mehr verloren haben, wenden Sie sich an den Support von { $service }.
cancel-heading = Diesen Antrag stornieren?
cancel-not = Antrag beibehalten
waiting-heading = Die Wartezeit für Ihren Antrag läuft
waiting-hint = Wir senden Ihnen eine E-Mail, sobald der Antrag ausgeführt ist.
waiting-mailbox = Er wird storniert, wenn jemand das Passwort zurücksetzt oder ändert oder einen Link verwendet, der an das alte Postfach ging.
waiting-passkeys = Er wird storniert, wenn jemand das Passwort zurücksetzt oder ändert oder einen der Passkeys verwendet.
waiting-authenticator = Er wird storniert, wenn jemand das Passwort zurücksetzt oder ändert oder einen Code verwendet.
waiting-device = Er wird storniert, wenn jemand einen der Passkeys oder einen Code verwendet.

## Mail. Each has a subject, a lead, at most one button, and what to do if it wasn’t you.

mail-link-lifetime = Der Link funktioniert einmal und läuft nach { $duration } ab.
mail-ignore = Falls Sie das nicht waren, ignorieren Sie diese E-Mail. Es wurde nichts geändert.
not-me = Das war ich nicht
mail-notice-subject = { $service }: { $what }
mail-verify-subject = Bestätigen Sie Ihre Adresse für { $service }
mail-verify = Bestätigen Sie diese Adresse, um die Einrichtung Ihres Kontos bei { $service } abzuschließen.
mail-verify-without-code = Für diese Adresse ist bei { $service } bereits ein Konto vorbereitet, daher gibt es keinen Code. Schließen Sie die Einrichtung über den Link ab.
mail-verify-button = Bestätigen und fortfahren
mail-waitlist = Bestätigen Sie diese Adresse, um sich in die Warteliste von { $service } einzutragen.
mail-invitation-subject = Ihre Einladung zu { $service }
mail-invitation = Ein Administrator von { $service } hat Sie eingeladen, ein Konto einzurichten.
mail-invitation-by = „{ $name }“ hat Sie eingeladen, ein Konto bei { $service } einzurichten.
mail-invitation-app = Danach sind Sie bei { $app } angemeldet.
mail-invitation-unexpected = Falls Sie keine Einladung erwartet haben, ignorieren Sie diese E-Mail.
mail-invitation-button = Konto einrichten
mail-registered-subject = Sie haben bereits ein Konto bei { $service }
mail-registered = Jemand wollte sich mit dieser Adresse registrieren. Da es dafür schon ein Konto gibt, erhalten Sie keinen Code. Melden Sie sich an oder setzen Sie Ihr Passwort zurück, falls Sie es vergessen haben.
sign-in = Anmelden
reset-your-password = Passwort zurücksetzen
mail-reset-subject = Passwort für { $service } zurücksetzen
mail-reset = Jemand möchte das Passwort Ihres Kontos bei { $service } zurücksetzen.
choose-new-password = Neues Passwort wählen
mail-unlock-subject = Anmeldung bei { $service } entsperren
mail-unlock = Für Ihr Konto wurden zu viele falsche Passwörter eingegeben. Öffnen Sie diesen Link in dem Browser, in dem Sie sich anmelden möchten. Dort können Sie Ihr Passwort dann sofort eingeben.
mail-unlock-not-you = Falls Sie das nicht angefordert haben, müssen Sie nichts tun. Mit dem Link allein kann sich niemand anmelden.
unlock = Diesen Browser entsperren
mail-presence-subject = Bestätigen Sie Ihre Identität bei { $service }
mail-presence = Öffnen Sie diesen Link in dem Browser, in dem Sie ihn angefordert haben.
mail-presence-not-you = Falls Sie das nicht waren, ist jemand in Ihrem Konto angemeldet. Setzen Sie Ihr Passwort zurück, um diese Person abzumelden.
mail-presence-button = Identität bestätigen
mail-upstream = Jemand meldet sich gerade mit { $provider } an und hat diese Adresse angegeben. Öffnen Sie diesen Link im selben Browser, um fortzufahren.
mail-new-address-subject = Bestätigen Sie Ihre neue Adresse für { $service }
mail-new-address = Jemand möchte sein Konto bei { $service } auf diese Adresse umstellen. Öffnen Sie diesen Link in einem Browser, der bei diesem Konto angemeldet ist.
confirm-address = Adresse bestätigen
mail-in-use-subject = Zu dieser Adresse gibt es bereits ein Konto bei { $service }
mail-in-use = Jemand möchte ein anderes Konto auf diese Adresse umstellen. Das ist nicht möglich, solange zu ihr ein eigenes Konto gehört.
mail-moved-subject = Ihre Adresse bei { $service } wurde geändert
mail-moved = Ihr Konto verwendet jetzt { $email } statt dieser Adresse.
mail-support-now = Falls Sie das nicht waren, wenden Sie sich sofort an den Support.
mail-new-browser-subject = Neue Anmeldung in Ihrem Konto bei { $service }
mail-new-browser = Ihr Konto wurde gerade in einem Browser verwendet, den wir noch nicht kennen. Wenn Sie das waren, müssen Sie nichts tun.
mail-new-browser-not-you = Falls Sie das nicht waren, nutzen Sie den Link, um alle abzumelden und Ihr Passwort zurückzusetzen.
mail-guessed = Für Ihr Konto wurden in letzter Zeit viele falsche Passwörter eingegeben. Wenn Sie das waren, müssen Sie nichts tun.
mail-guessed-not-you = Falls Sie das nicht waren, versucht jemand, Ihr Passwort zu erraten. Achten Sie darauf, dass es lang ist und nirgendwo sonst verwendet wird, und richten Sie einen Passkey oder die Zwei-Faktor-Authentifizierung ein.
review-security = Sicherheit prüfen
mail-change-not-you = Falls Sie das nicht waren, setzen Sie jetzt Ihr Passwort zurück.
mail-change = { $what }. Wenn Sie das waren, müssen Sie nichts tun.
mail-name = Name: „{ $name }“
mail-agent-name = Die App nennt sich „{ $name }“. Niemand hat diesen Namen geprüft.
mail-by-administrator = { $what }. Ein Administrator hat diese Änderung an Ihrem Konto vorgenommen.
mail-way-in-not-you = Falls Sie das nicht waren, nutzen Sie den Link, um es rückgängig zu machen und alle abzumelden.
mail-factor-not-you = Falls Sie das nicht waren, nutzen Sie den Link. Damit werden alle abgemeldet, und es wird ein Antrag auf { $aim } gestellt, der nach einer Wartezeit ausgeführt wird.
mail-first-passkey = Ein Passkey wurde hinzugefügt. Ab jetzt lassen sich Ihre Anmeldemethoden nur mit einem Passkey ändern. Wenn Sie das waren, müssen Sie nichts tun.
mail-first-passkey-not-you = Falls Sie das nicht waren, nutzen Sie den Link, um den Passkey zu entfernen und alle abzumelden.
mail-merged-not-you = Falls Sie das nicht waren, nutzen Sie den Link, um alle abzumelden.
mail-merged-subject = { $service }: Weitere Aktivitäten in Ihrem Konto
mail-merged = Wir haben Ihnen zuletzt viele Hinweise gesendet, daher fassen wir diese zusammen.
mail-deleted-subject = Ihr Konto bei { $service } wurde gelöscht
mail-deleted = Ihr Konto und sein Anmeldeverlauf wurden gelöscht.
mail-deleted-not-you = Falls Sie das nicht waren, wenden Sie sich an den Support.
mail-lost-mailbox = Jemand hat keinen Zugriff mehr auf sein Postfach und möchte sein Konto bei { $service } auf diese Adresse umstellen. Öffnen Sie diesen Link in dem Browser, in dem Sie den Antrag gestellt haben.
mail-request-subject = { $service }: Bestätigen Sie Ihren Antrag auf { $aim }
mail-request = Jemand hat die { $aim } beantragt. Öffnen Sie diesen Link in dem Browser, in dem Sie den Antrag gestellt haben.
mail-request-not-you = Falls Sie das nicht waren, kann sich jemand in Ihrem Namen anmelden. Setzen Sie Ihr Passwort zurück.
confirm-request = Antrag bestätigen
cancel-request = Antrag stornieren
mail-secured = Ihr Konto bei { $service }, das diese Adresse verwendet, wurde über einen Link aus einer unserer E-Mails abgesichert. Alle wurden abgemeldet und das Passwort wurde entfernt.
mail-secured-passkeys = Ihr Konto bei { $service }, das diese Adresse verwendet, wurde über einen Link aus einer unserer E-Mails abgesichert. Alle wurden abgemeldet. Das Passwort wurde entfernt, ebenso Passkeys.
mail-secured-administrator = Ein Administrator hat Ihr Konto bei { $service } abgesichert, das diese Adresse verwendet. Alle wurden abgemeldet. Das Passwort wurde entfernt, ebenso jeder Zugang, den Unbefugte hinzugefügt haben könnten.
mail-secured-subject = Ihr Konto bei { $service } wurde abgesichert
mail-secured-unexpected = Falls Sie das nicht erwartet haben, wenden Sie sich an den Support.
mail-news-due = Der Antrag wird frühestens am { $moment } ausgeführt, sofern Sie ihn nicht stornieren.
mail-news-waiting-subject = { $service }: Ein Antrag auf { $aim } ist offen
mail-news-due-subject = { $service }: Ein Antrag auf { $aim } wird innerhalb eines Tages ausgeführt
mail-news-done-subject = { $service }: Ein Antrag auf { $aim } wurde ausgeführt
mail-news-done = Der Antrag wurde jetzt ausgeführt.
mail-news-done-not-you = Falls der Antrag nicht von Ihnen stammt, wenden Sie sich sofort an den Support.
mail-news-cancelled-subject = { $service }: Ein Antrag auf { $aim } wurde storniert
mail-news = Am { $moment } hat jemand die { $aim } beantragt. Herkunft: { $device }. { $outcome }
mail-cancelled-session = Der Antrag wurde von jemandem storniert, der im Konto angemeldet war.
mail-cancelled-link = Der Antrag wurde über den Link in einer dieser E-Mails storniert.
mail-cancelled-administrator = Der Antrag wurde von einem Administrator storniert.
mail-cancelled-changed = Der Antrag wurde durch eine Änderung am Konto storniert.
mail-cancelled-used = Der Antrag wurde storniert, weil der als verloren gemeldete Zugang verwendet wurde.
mail-cancelled-taken = Der Antrag wurde storniert, weil es zu der Adresse inzwischen ein Konto gibt.
mail-origin-administrator = Durch einen Administrator am { $moment }.
mail-origin = Am { $moment }. Herkunft: { $device }.
mail-origin-none = Gesendet am { $moment }.
mail-held-once = { $what }. { $origin }
mail-held-often = { $what } ({ $count }-mal). Zuletzt: { $origin }
notice-new-browser = Jemand hat sich in einem neuen Browser angemeldet
notice-agent-allowed = Eine externe App hat Zugriff auf Ihr Konto erhalten
notice-device-allowed = Ein Gerät hat Zugriff auf Ihr Konto erhalten
notice-app-allowed = { $app } hat Zugriff erhalten, der auch nach Ihrer Abmeldung bestehen bleibt
device-of-support = Tools unseres Supports
mail-code = Geben Sie diesen Code auf der Seite ein, auf der Sie sich registriert haben. Er läuft in { $duration } ab.
mail-code-warning = Geben Sie diesen Code niemals weiter. Wir werden Sie nie danach fragen.
mail-code-or-link = Oder fahren Sie auf diesem Gerät fort.

## Devices

device-name = { $browser } unter { $system }
device-unknown = Unbekannter Browser
device-at = { $device }, { $place }

## Around every page

help = Hilfe
terms = Nutzungsbedingungen
privacy = Datenschutz
title-error = Fehler:
language = Sprache

## Fields, buttons and links that many pages share

help-ask = Brauchen Sie Hilfe?
help-contact = Support kontaktieren
help-unlinked = Brauchen Sie Hilfe? Wenden Sie sich an den Support von { $service }.
email = E-Mail-Adresse
hide = Verbergen
show = Zeigen
password-hint = Mindestens 10 Zeichen. Gut geeignet sind einige Wörter ohne Zusammenhang.
password-again = Passwort wiederholen
passkey-exists = Auf diesem Gerät gibt es bereits einen Passkey für Ihr Konto.
passkey-unused = Der Passkey wurde nicht verwendet. Versuchen Sie es erneut oder wählen Sie eine andere Methode.
last-used = Zuletzt verwendet
continue-with = Weiter mit { $provider }
request-waits = Am { $moment } hat jemand die { $aim } beantragt. Herkunft: { $device }. Der Antrag wird frühestens am { $due } ausgeführt.
no-passkeys-here = Dieser Browser kann keine Passkeys verwenden. Nutzen Sie einen anderen oder aktivieren Sie JavaScript.
copied = Kopiert
copy = Kopieren
continue = Weiter
cancel = Abbrechen
back = Zurück
done = Fertig
name = Name
password = Passwort
new-password = Neues Passwort
new-email = Neue E-Mail-Adresse
code = Code
back-to-sign-in = Zurück zur Anmeldung
go-to-sign-in = Zur Anmeldung
go-to-account = Zu Ihrem Konto
back-to-account = Zurück zu Ihrem Konto
send-link = Link senden
email-me = Link per E-Mail senden
use-passkey = Passkey verwenden
create-passkey = Passkey erstellen
lost-this-mailbox = Kein Zugriff auf dieses Postfach?
lost-passkeys = Passkeys verloren?
confirm-presence = Identität bestätigen
not-yet = Das wurde noch nicht ausgeführt. Bestätigen Sie Ihre Identität, danach kehren Sie dorthin zurück.
signed-out-first = Sie sind nicht angemeldet, daher wurde soeben nichts ausgeführt. Melden Sie sich an, danach kehren Sie dorthin zurück.
press-again = Ihre Identität ist bestätigt. Die vorherige Aktion wurde nicht ausgeführt. Wählen Sie sie erneut.
set-up-authenticator = Authenticator-App einrichten
change-address = Adresse ändern

## Signing in

dont-link = { $provider } nicht verknüpfen
sign-in-show-mailbox = Bestätigen Sie, dass { $email } Ihnen gehört, um zu { $app } zu gelangen.
sign-in-again-lead = Melden Sie sich erneut an, um zu { $app } zu gelangen.
sign-in-heading = Bei { $app } anmelden
sign-in-linking = Zu dieser Adresse gibt es bereits ein Konto. Bestätigen Sie, dass es Ihnen gehört, damit wir es mit { $provider } verknüpfen können.
sign-in-no-way = Dieses Konto hat weder ein Passwort noch ein verknüpftes Konto.
forgot-password = Passwort vergessen?
locked-hint = Sie kennen Ihr Passwort? Mit einem Link von uns entsperren Sie diesen Browser sofort.
or = oder
new-here = Neu hier?
create-an-account = Konto erstellen
lost-phone-and-codes = Smartphone und Back-up-Codes verloren?
not-now = Nicht jetzt
other-account = Anderes Konto verwenden
start-over = Von vorn beginnen
code-heading = Code eingeben
code-lead = Öffnen Sie Ihre Authenticator-App, um zu { $app } zu gelangen. Auch ein Back-up-Code funktioniert.
code-for-reset = Ihr neues Passwort wird erst gespeichert, wenn Sie den Code eingegeben haben.
code-cancels = Die Eingabe eines Codes storniert den Antrag.
check-lead = Dafür ist eine weitere Prüfung für { $email } nötig.
check-linking = Um das Konto { $other } bei { $provider } zu verknüpfen, ist eine weitere Prüfung für { $email } nötig.
check-for-app = { $app } erfordert dafür eine stärkere Anmeldung. Um sie einzurichten, ist eine weitere Prüfung für { $email } nötig.
open-link-here = Öffnen Sie den Link in diesem Browser.
passkey-heading = Passkey verwenden
passkey-linking = Um das Konto { $other } bei { $provider } zu verknüpfen, brauchen Sie Ihren Passkey.
passkey-for-app = { $app } erfordert dafür einen Passkey.
passkey-lead = Bestätigen Sie Ihre Identität. Da Ihr Konto einen Passkey hat, ist das hier nur damit möglich.
passkey-for-reset = Da Ihr Konto einen Passkey hat, wird das neue Passwort erst gespeichert, wenn Sie ihn verwendet haben.
enrol-heading = Schützen Sie zuerst Ihr Konto
enrol-passkey = { $app } erfordert dafür einen Passkey. Die Einrichtung dauert nur eine Minute.
enrol-factor = { $app } erfordert dafür mehr als ein Passwort. Die Einrichtung dauert nur eine Minute.
review-cancelled = Ein Antrag wurde storniert
review-waiting = Eine Änderung an Ihrem Konto steht bevor
review-disproved = Jemand hatte die { $aim } beantragt. Durch Ihre Anmeldung wurde der Antrag storniert.
ways-heading = Gehören diese Zugänge alle Ihnen?
ways-lead = Ihr neues Passwort ist gespeichert. Auch diese Zugänge führen in Ihr Konto. Entfernen Sie daher alle, die Sie nicht kennen.
ways-mine = Alle gehören mir
way-passkey = Passkey
offer-heading = Künftig schneller anmelden
offer-lead = Mit einem Passkey melden Sie sich per Fingerabdruck, Gesichtserkennung oder Displaysperre an, und Phishing läuft ins Leere. Sie können ihn auch später in Ihrem Konto hinzufügen.
signed-in-as = Sie sind als { $email } angemeldet.
keep-account = Weiter mit diesem Konto
address-title = Ihre E-Mail-Adresse
address-heading = Wie lautet Ihre E-Mail-Adresse?
address-lead = { $provider } hat uns keine übermittelt. Wir senden Ihnen einen Link zur Bestätigung.
sign-in-another-way = Anders anmelden
back-to-app = Zurück zur App
back-to-app-lead = Falls nichts passiert, wählen Sie „Weiter“.
log-out = Abmelden
log-out-heading = Von { $app } abmelden?
stay-signed-in = Angemeldet bleiben

## Signing up, and resetting a password

sign-up = Registrieren
sign-up-heading = Bei { $app } registrieren
sign-up-lead = Wir senden Ihnen per E-Mail einen Code und einen Link, um Ihr Konto einzurichten.
waitlist-heading = Auf die Warteliste für { $app }
waitlist-lead = Wir senden Ihnen einen Link zur Bestätigung Ihrer Adresse und eine Einladung, sobald Sie an der Reihe sind.
waitlist-join = In die Warteliste eintragen
waitlist-confirm = Bestätigen Sie, dass { $email } auf die Warteliste soll.
waitlisted = Sie stehen auf der Warteliste
waitlisted-lead = Wir senden eine Einladung an { $email }, sobald Sie an der Reihe sind.
terms-heading = Nutzungsbedingungen akzeptieren
terms-changed = Die Nutzungsbedingungen haben sich geändert
terms-lead = Lesen und akzeptieren Sie die Nutzungsbedingungen, um { $app } als { $email } zu verwenden.
terms-read = Nutzungsbedingungen in neuem Tab lesen
terms-accept = Akzeptieren und fortfahren
work-heading = Einen Moment
work-lead = Wir erhalten gerade ungewöhnlich viele Anfragen, daher wurde Ihre E-Mail noch nicht gesendet.
work-wait = Fahren Sie in { $duration } fort.
work-running = Ihr Browser führt eine kurze Prüfung durch und fährt von selbst fort.
have-account = Sie haben schon ein Konto?
check-mail-code-label = 8-stelliger Code
send-again = Erneut senden
check-mail = Prüfen Sie Ihr Postfach
check-mail-code = Wir haben eine E-Mail an { $email } gesendet. Geben Sie den Code daraus hier ein oder öffnen Sie den Link.
check-mail-reset = Falls es zu { $email } ein Konto gibt, haben wir einen Link dorthin gesendet, mit dem Sie ein neues Passwort wählen können.
check-mail-unlock = Falls es zu { $email } ein Konto gibt, haben wir einen Link dorthin gesendet, der diesen Browser entsperrt. Ein früherer Link, den Sie noch nicht verwendet haben, funktioniert möglicherweise auch.
check-mail-link = Wir haben eine E-Mail an { $email } gesendet. Öffnen Sie den Link darin, um fortzufahren.
check-mail-limit = Für { $email } ist das Nachrichtenlimit vorerst erreicht. Rechnen Sie nicht mit einer neuen Nachricht. Verwenden Sie die letzte oder versuchen Sie es in { $duration } erneut.
check-mail-hint = Das kann eine Minute dauern. Sehen Sie auch im Spam-Ordner nach.
check-mail-trial = In dieser Testversion landen E-Mails hier:
set-up-heading = Konto einrichten
set-up-lead = Nur noch ein Schritt bis zu { $app }.
create-account = Konto erstellen
signs-out-elsewhere = Damit werden Sie überall sonst abgemeldet.
ends-agents = Verbundene Agenten und Geräte müssen erneut um Zugriff bitten.
save-password = Passwort speichern
reset-lead = Wir senden Ihnen per E-Mail einen Link, mit dem Sie ein neues Passwort wählen können.

## Where a mailed link leads

link-secure-button = Konto absichern
link-wait-button = Wartezeit starten
link-title = Bestätigen
link-verify = Adresse bestätigen
link-verify-lead = Bestätigen Sie, dass { $email } Ihnen gehört. Danach können Sie sich wieder anmelden.
link-move = Neue Adresse bestätigen
link-move-lead = Das Konto wird von { $old } auf { $new } umgestellt.
not-you-heading = Das waren nicht Sie?
link-secure-passkeys = Wir melden alle vom Konto { $email } ab, widerrufen seine API-Schlüssel und entfernen das Passwort und alle Passkeys. Per E-Mail erhalten Sie einen Link, mit dem Sie ein neues Passwort wählen können.
link-secure-pauses = Ein neuer Passkey oder eine neue Authenticator-App kann Zahlungen und anderes erst nach { $duration } freigeben.
link-secure-suspends = Ihre Rolle in der Konsole und Ihre Admin-Schlüssel werden ausgesetzt.
link-secure = Wir melden alle vom Konto { $email } ab, widerrufen seine API-Schlüssel und entfernen das Passwort. Per E-Mail erhalten Sie einen Link, mit dem Sie ein neues Passwort wählen können.
link-secure-unlinks = Die Verknüpfung mit dem Konto bei { $provider }, um das es in unserer E-Mail ging, wird aufgehoben.
link-secure-waits = Damit wird auch die { $aim } beantragt. Der Antrag wird in { $duration } ausgeführt, sofern er nicht storniert wird.
link-secure-hint = Bei aktiver Zwei-Faktor-Authentifizierung brauchen Sie Ihre Authenticator-App oder einen Back-up-Code, um sich wieder anzumelden. Falls Sie beides verloren haben, brechen Sie hier ab und ändern Sie stattdessen Ihr Passwort.
link-wait = Wartezeit starten?
link-wait-lead = Sie haben für { $email } die { $aim } beantragt. Der Antrag wird in { $duration } ausgeführt, sofern er nicht storniert wird.
link-presence-lead = Fahren Sie als { $email } fort.
link-unlock-lead = Danach können Sie hier das Passwort für { $email } eingeben, auch wenn jemand anderes versucht hat, es zu erraten.

## Allowing an app or a device, and approving what an app asks

device-heading = Gerät verbinden
device-lead = Geben Sie den Code ein, den Ihr Fernseher oder Terminal anzeigt. Verwenden Sie nie einen Code, den Ihnen jemand anderes geschickt hat.
approve = Freigeben
approve-lead = { $app } bittet Sie, Folgendes als { $email } freizugeben.
approve-hint = Geben Sie nur frei, was Sie selbst veranlasst haben, und nie, weil ein Anrufer Sie dazu auffordert.
approve-with-passkey = Mit Passkey freigeben
approve-code = Neuer Code aus Ihrer Authenticator-App
approve-code-hint = Back-up-Codes funktionieren hier nicht.
paused-heading = Sie können das noch nicht freigeben
paused-lead = Ihre Passkeys wurden über einen Link in einer E-Mail entfernt. Für den Fall, dass Sie das nicht waren, sind Freigaben mit allem, was seitdem eingerichtet wurde, erst ab dem { $moment } möglich.
decline = Ablehnen
lost-phone = Smartphone verloren?
consent-title = Zugriff erlauben
consent-heading = Darf { $app } Ihr Konto verwenden?
consent-device = Erlauben Sie das nur, wenn Sie es selbst auf einem Gerät gestartet haben, das Sie vor sich haben. Falls Ihnen jemand diesen Code oder Link geschickt hat, wählen Sie „Ablehnen“: Die Person käme sonst in Ihr Konto.
consent-unchecked = Niemand bei { $service } hat diese App geprüft, und ihren Namen hat sie selbst gewählt. Erlauben Sie den Zugriff nur, wenn Sie die Verbindung gerade selbst in der App angefordert haben.
consent-third-party = Diese App wird nicht von { $service } betrieben.
consent-source = App stammt von
your-account = Ihr Konto
consent-resources = Zugriff auf
consent-destination = Ihre Antwort geht an
consent-device-code = Das Gerät zeigt
consent-device-origin = Anfrage von
consent-permissions = Die App möchte
permission-none = Wissen, welches Konto Ihnen gehört
allow = Erlauben
deny = Ablehnen
consent-hint = Sie können den Zugriff jederzeit in Ihrem Konto entziehen.
app-unnamed = Unbenannte App
app-unverified = ungeprüft
place-program = Programm auf diesem Gerät ({ $host })
place-scheme = App auf diesem Gerät für Links mit „{ $scheme }:“
permission-openid = Wissen, wer Sie sind
permission-profile = Ihren Namen und Ihre Rollen sehen
permission-email = Ihre E-Mail-Adresse sehen
permission-roles = Ihre Rollen sehen
permission-groups = Ihre Gruppen sehen
permission-offline = Diesen Zugriff nach Ihrer Abmeldung behalten
permission-other = Die Berechtigung „{ $scope }“ nutzen
consent-same-network = { $place }, im selben Netzwerk wie dieser Browser
consent-other-network = { $place }, in einem anderen Netzwerk als dieser Browser

## Pages that only say something

link-expired = Dieser Link ist nicht mehr gültig
wrong-browser = Das ist ein anderer Browser
sign-in-first = Melden Sie sich zuerst an
nothing-to-cancel = Nichts zu stornieren
sign-up-closed = Keine Registrierung möglich
did-not-work = Das hat nicht funktioniert
get-new-link = Neuen Link anfordern
bad-request-lead = Die App, die Sie hierher geleitet hat, verlangt etwas, das wir nicht ausführen können. Kehren Sie zur App zurück und versuchen Sie es erneut. Falls es wieder passiert, informieren Sie den Support der App.
bad-request = Diese Anfrage ist ungültig
trouble-not-found = Unter dieser Adresse gibt es keine Seite.
trouble-ours = Bei uns ist ein Fehler aufgetreten.
trouble-busy = Das ist gerade nicht möglich. Versuchen Sie es gleich noch einmal.
trouble-forged = Wir konnten nicht feststellen, ob dieses Formular von uns stammt. Stellen Sie sicher, dass Cookies erlaubt sind. Gehen Sie dann zurück, laden Sie die Seite neu und versuchen Sie es erneut.
trouble-unreadable = Wir konnten die Daten Ihres Browsers nicht verarbeiten. Gehen Sie zurück und versuchen Sie es erneut.
not-found = Seite nicht gefunden
expired-lead = Sie war nur kurze Zeit verfügbar. Ihre Aktion bleibt gültig, und nichts wurde doppelt ausgeführt.
secret-gone = Wir können es nicht noch einmal anzeigen. Falls Sie es nicht gespeichert haben, ersetzen Sie es in Ihrem Konto.
expired = Diese Seite ist abgelaufen
confirmed = Adresse bestätigt
confirmed-lead = Sie können sich wie gewohnt anmelden.
moved = Adresse geändert
moved-lead = Ab jetzt melden Sie sich mit { $email } an. Falls jemand anderes Zugriff auf Ihr altes Postfach hatte, ändern Sie auch Ihr Passwort.
secured = Alle sind abgemeldet
secured-lead = Wir haben einen Link an { $email } gesendet. Öffnen Sie ihn, um ein neues Passwort zu wählen.
secured-ways = Diese Zugänge führen weiterhin in Ihr Konto. Entfernen Sie nach der Anmeldung alle, die Sie nicht kennen.
wait-then-reset = Wenn beim Zurücksetzen des Passworts ein Code oder Passkey verlangt wird, den Sie nicht haben, warten Sie bis dahin und fordern Sie einen neuen Link an.
logged-out = Sie sind abgemeldet
logged-out-lead = Sie können diesen Tab schließen.
sign-in-again = Erneut anmelden
cancelled = Antrag storniert
cancelled-lead = Dieser Antrag wird nicht ausgeführt. { $warning }
connected = Ihr Gerät ist verbunden
connected-lead = In wenigen Sekunden geht es dort weiter. Sie können diesen Tab schließen.
not-connected = Das Gerät wurde nicht verbunden
not-connected-lead = Es hat keinen Zugriff auf Ihr Konto. Sie können diesen Tab schließen.
signed-in = Sie sind angemeldet
signed-in-lead = Sie können jetzt zu { $app } zurückkehren.
continue-to = Weiter zu { $app }
closed-lead = Sie wurde bereits beantwortet oder ist abgelaufen. Soeben wurde nichts geändert. Sehen Sie in { $app } nach, bevor Sie es erneut versuchen.
closed-no-access = Sie wurde bereits beantwortet oder ist abgelaufen. Soeben wurde kein Zugriff gewährt. Wenn Sie die Verbindung noch möchten, beginnen Sie in der App oder auf dem Gerät von vorn.
go-to = Zu { $app }
closed = Diese Anfrage ist nicht mehr offen
password-fine = Lang genug und kein häufiges Passwort.
go-back-to = Zurück zu { $place }
enter-new-code = Neuen Code eingeben
log-out-here = Hier abmelden

## Account

logged-out-everywhere = Sie sind überall abgemeldet
logged-out-everywhere-lead = Alle Browser und Apps wurden abgemeldet, auch dieser Browser.
deleted = Konto gelöscht
deleted-lead = Ihr Konto ist gelöscht, und Sie sind überall abgemeldet.
profile = Profil
security = Sicherheit
devices = Geräte
apps-and-keys = Apps und Schlüssel
activity = Aktivitäten
last-used-when = Zuletzt verwendet: { $when }
never-used = Nie verwendet
done-linked = Konto bei { $provider } verknüpft.
done-unlinked = Verknüpfung mit { $provider } aufgehoben. Darüber erstellte Sitzungen und API-Schlüssel sind nicht mehr gültig.
done-renamed = Name gespeichert.
done-address-kept = Die Adressänderung wurde storniert.
done-language-saved = Sprache gespeichert.
done-password-changed = Passwort geändert. Ihre anderen Sitzungen wurden beendet und die mit dem alten Passwort erstellten API-Schlüssel widerrufen.
done-password-removed = Passwort entfernt. Ihre anderen Sitzungen wurden beendet und die mit dem Passwort erstellten API-Schlüssel widerrufen.
done-session-ended = Sitzung beendet.
done-consent-revoked = Die App hat keinen Zugriff mehr.
done-passkey-added = Passkey hinzugefügt.
done-passkey-renamed = Passkey umbenannt.
done-passkey-removed = Passkey entfernt. Damit erstellte Sitzungen und API-Schlüssel sind nicht mehr gültig.
done-authenticator-off = Die Zwei-Faktor-Authentifizierung ist deaktiviert. Damit erstellte Sitzungen und API-Schlüssel sind nicht mehr gültig.
done-key-revoked = API-Schlüssel widerrufen.
codes-file = Back-up-Codes für { $service }. Jeder Code funktioniert einmal.
your-data = Ihre Daten
data-copy = Eine Kopie Ihrer Daten
data-copy-lead = Alles, was wir über Sie gespeichert haben, samt vollständigem Verlauf.
download-data = Daten herunterladen
leave = Konto endgültig aufgeben
leave-lead = Das Löschen Ihres Kontos lässt sich nicht rückgängig machen.
profile-lead = Woran Apps Sie erkennen und wie wir Sie erreichen.
save-name = Namen speichern
language-of-account = Sprache für Seiten und E-Mails
save-language = Sprache speichern
delete-account = Konto löschen
next-codes = Ihre Back-up-Codes gehen zur Neige
next-codes-lead = Erstellen Sie jetzt neue, damit Sie auch bei Verlust Ihres Smartphones in Ihr Konto kommen.
next-passkey = Schützen Sie Ihr Konto mit einem Passkey
next-passkey-lead = Er ist schneller als ein Passwort, und gefälschte Websites können ihn nicht stehlen.
next-authenticator = Aktivieren Sie die Zwei-Faktor-Authentifizierung
next-authenticator-lead = Ein gestohlenes Passwort oder verknüpftes Konto reicht dann nicht mehr zur Anmeldung.
next-spare = Fügen Sie einen Ersatz-Passkey hinzu
next-spare-lead = Ihr einziger Passkey ist auf nur einem Gerät gespeichert und ginge mit ihm verloren.
next-nothing = Ihr Konto ist gut geschützt
next-nothing-lead = Prüfen Sie ab und zu, ob Sie alle angemeldeten Geräte kennen.
passkeys = Passkeys
synced = Synchronisiert
not-synced = Auf einem Gerät
rename = Umbenennen
remove = Entfernen
add-passkey = Passkey hinzufügen
signing-in = Anmeldung
password-set = Festgelegt
remove-password = Passwort entfernen
password-not-set = Nicht festgelegt
two-step = Zwei-Faktor-Authentifizierung
two-step-on = Aktiviert. Bei der Anmeldung wird ein Code aus Ihrer App abgefragt.
turn-off = Deaktivieren
recovery-codes = Back-up-Codes
codes-left =
    { $count ->
        [one] { $count } Back-up-Code übrig
       *[other] { $count } Back-up-Codes übrig
    }
new-codes = Neue Back-up-Codes
two-step-off = Deaktiviert. Lassen Sie bei jeder Anmeldung einen Code aus einer App abfragen.
unlink = Verknüpfung aufheben
link-provider = { $provider } verknüpfen
security-lead = Wie Sie sich anmelden und im Notfall wieder Zugang erhalten.
next-codes-button = Neue Codes erstellen
next-passkey-button = Passkey einrichten
next-authenticator-button = Jetzt einrichten
review-devices = Geräte prüfen
added-on = Hinzugefügt am { $date }
passkeys-lead = Melden Sie sich per Fingerabdruck, Gesichtserkennung oder Displaysperre an.
cannot-make-passkeys = Dieser Browser kann keine Passkeys erstellen.
change-password = Passwort ändern
add-password = Passwort hinzufügen
linked = Verknüpft
not-linked = Nicht verknüpft
sessions = Wo Sie angemeldet sind
this-browser = Dieser Browser
end-session = Beenden
all-devices = Alle Geräte
all-devices-lead = Meldet alle Browser und Apps ab, auch diesen Browser.
end-api-keys = Auch meine API-Schlüssel widerrufen
ends-api-keys = Auch Ihre API-Schlüssel werden widerrufen.
log-out-everywhere = Überall abmelden
devices-lead = Beenden Sie jede Sitzung, die Sie nicht kennen.
apps-with-access = Apps mit Zugriff
remove-access = Zugriff entziehen
no-apps = Sie haben keiner anderen App Zugriff auf Ihr Konto gewährt.
api-keys = API-Schlüssel
revoke = Widerrufen
approvals = Ihre Freigaben
apps-lead = Was in Ihrem Namen handeln kann.
connects-through = Verbindung über { $place }
key-too-weak = Funktioniert nicht: Diese App erfordert jetzt einen Schlüssel, der nach einer stärkeren Anmeldung erstellt wurde.
expires-on = Läuft am { $date } ab
api-keys-lead = Mit Schlüsseln können Ihre eigenen Skripte eine App in Ihrem Namen nutzen.
create-a-key = Schlüssel erstellen
with-passkey = Mit Ihrem Passkey
with-authenticator = Mit Ihrer Authenticator-App
approval-used = Von der App verwendet
approval-unused = Von der App nicht verwendet
approvals-withheld = Einige Freigaben sind ausgeblendet, weil die zugehörige App eine stärkere Anmeldung als die aktuelle erfordert.
no-activity = Keine Aktivitäten vorhanden.
newest = Neueste Aktivitäten
older = Ältere Aktivitäten
activity-lead = Was in Ihrem Konto passiert ist. Sehen Sie sich markierte Einträge genauer an.
by-administrator = Durch einen Administrator
secure-steps = Konto absichern
secure-steps-lead = Eine fehlgeschlagene Anmeldung oder ein angeforderter Link bedeutet, dass niemand in Ihr Konto gelangt ist. Falls etwas anderes nicht von Ihnen stammt, handeln Sie jetzt.
secure-by-mail = Falls wir Ihnen dazu eine E-Mail gesendet haben, nutzen Sie zuerst den Link darin. Er meldet alle ab und macht am meisten rückgängig.
secure-password = Ändern Sie Ihr Passwort. Dadurch werden alle anderen Geräte abgemeldet.
secure-ways-in = Entfernen Sie Passkeys und verknüpfte Konten, die Sie nicht kennen.
secure-apps = Entfernen Sie Apps und API-Schlüssel, die Sie nicht kennen.
secure-devices = Beenden Sie Sitzungen, die Sie nicht kennen.
change-your-address = Adresse ändern
change-your-address-lead = Bis Sie die neue Adresse bestätigen, melden Sie sich weiter mit { $email } an.
address-pending = Die Änderung Ihrer Adresse zu { $email } wartet auf den Link, den wir dorthin gesendet haben. Wenn Sie Ihre Anmeldemethoden ändern oder sich überall abmelden, wird sie storniert.
change-your-password = Passwort ändern
change-your-password-lead = Damit werden Sie überall sonst abgemeldet. API-Schlüssel, die Sie nach einer Anmeldung mit dem alten Passwort erstellt haben, werden widerrufen.
ask-delete = Ihr Konto löschen?
ask-delete-lead = Das Konto { $email } wird samt Anmeldemethoden, Sitzungen, Schlüsseln und Verlauf gelöscht. Das lässt sich nicht rückgängig machen.
ask-delete-evidence = Der Eintrag zu jeder Ihrer Freigaben, etwa einer Zahlung, wird als Nachweis aufbewahrt. Er wird nach { $duration } gelöscht, gerechnet ab der Freigabe.
remove-passkey = Passkey entfernen
add-passkey-lead = Sie melden sich künftig per Fingerabdruck, Gesichtserkennung oder Displaysperre an. Ihre Anmeldemethoden lassen sich dann nur noch mit einem Passkey ändern.
cannot-make-passkeys-here = Dieser Browser kann keine Passkeys erstellen. Nutzen Sie einen anderen oder aktivieren Sie JavaScript.
rename-passkey = Passkey umbenennen
passkey-name = Name für diesen Passkey
save = Speichern
ask-remove-passkey = Diesen Passkey entfernen?
way-will-end = Mit { $name } können Sie sich dann nicht mehr anmelden. Andere damit erstellte Sitzungen und API-Schlüssel werden ungültig.
ask-link = Konto bei { $provider } verknüpfen
ask-link-lead = Sie wählen das Konto bei { $provider } aus und können sich dann damit anmelden.
ask-unlink = Verknüpfung mit diesem Konto bei { $provider } aufheben?
ask-remove-password = Ihr Passwort entfernen?
ask-remove-password-lead = Sie melden sich dann mit einer anderen Methode an. Ihre anderen Sitzungen werden beendet und die mit dem Passwort erstellten API-Schlüssel widerrufen.
ask-turn-off = Zwei-Faktor-Authentifizierung deaktivieren?
ask-turn-off-lead = Für die Anmeldung ist dann kein Code mehr nötig, und Ihre Back-up-Codes funktionieren nicht mehr. Andere mit einem Code erstellte Sitzungen und API-Schlüssel werden ungültig.
ask-new-codes = Neue Back-up-Codes erstellen?
ask-new-codes-lead = Ihre bisherigen Codes funktionieren dann nicht mehr.
download-your-data = Ihre Daten herunterladen
new-key = API-Schlüssel erstellen
new-key-lead = Wer ihn besitzt, kann { $app } mit den von Ihnen gewählten Berechtigungen in Ihrem Namen nutzen.
permissions = Berechtigungen
expires-in = Läuft ab in
create-key = Schlüssel erstellen
which-app = Für welche App?
made-key = Ihr neuer API-Schlüssel
made-key-lead = Kopieren Sie ihn jetzt. Nach fünf Minuten oder sobald Sie fortfahren, können wir ihn nicht noch einmal anzeigen.
enrol = Authenticator-App einrichten
enrol-lead = Scannen Sie den QR-Code mit der App und geben Sie dann den angezeigten Code ein. Ihre anderen Browser werden abgemeldet.
enrol-replaces = Die Zwei-Faktor-Authentifizierung ist bereits aktiviert. Wenn Sie fortfahren, funktionieren Ihre bisherige Authenticator-App und Ihre Back-up-Codes nicht mehr.
enrol-qr = QR-Code für Ihre Authenticator-App
enrol-open = In der App öffnen
enrol-type = Scannen nicht möglich? Geben Sie diesen Schlüssel ein:
turn-on = Aktivieren
save-codes = Back-up-Codes speichern
save-codes-lead = Mit jedem Code können Sie sich einmal anmelden, falls Sie Ihr Smartphone verlieren. Bewahren Sie die Codes sicher auf. Nach fünf Minuten oder sobald Sie fortfahren, können wir sie nicht noch einmal anzeigen.
download = Herunterladen
print = Drucken
saved-codes = Codes sind gespeichert
back-to-named = Zurück zu { $app }
