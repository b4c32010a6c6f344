### Arabic, model-translated from en.ftl.

language-name = العربية

## Dates and lengths of time

month =
    { $count ->
        [1] يناير
        [2] فبراير
        [3] مارس
        [4] أبريل
        [5] مايو
        [6] يونيو
        [7] يوليو
        [8] أغسطس
        [9] سبتمبر
        [10] أكتوبر
        [11] نوفمبر
       *[12] ديسمبر
    }
date = { $day } { $month } { $year }
moment = { $date }، الساعة { $time }
today = اليوم
yesterday = أمس
just-now = قبل لحظات
minutes-ago =
    { $count ->
        [zero] قبل { $count } دقيقة
        [one] قبل دقيقة
        [two] قبل دقيقتين
        [few] قبل { $count } دقائق
        [many] قبل { $count } دقيقة
       *[other] قبل { $count } دقيقة
    }
hours-ago =
    { $count ->
        [zero] قبل { $count } ساعة
        [one] قبل ساعة
        [two] قبل ساعتين
        [few] قبل { $count } ساعات
        [many] قبل { $count } ساعة
       *[other] قبل { $count } ساعة
    }
days-ago =
    { $count ->
        [zero] قبل { $count } يوم
        [one] قبل يوم
        [two] قبل يومين
        [few] قبل { $count } أيام
        [many] قبل { $count } يومًا
       *[other] قبل { $count } يوم
    }
minutes =
    { $count ->
        [zero] { $count } دقيقة
        [one] دقيقة واحدة
        [two] دقيقتين
        [few] { $count } دقائق
        [many] { $count } دقيقة
       *[other] { $count } دقيقة
    }
hours =
    { $count ->
        [zero] { $count } ساعة
        [one] ساعة واحدة
        [two] ساعتين
        [few] { $count } ساعات
        [many] { $count } ساعة
       *[other] { $count } ساعة
    }
days =
    { $count ->
        [365] { $count } يومًا
        [zero] { $count } يوم
        [one] يوم واحد
        [two] يومين
        [few] { $count } أيام
        [many] { $count } يومًا
       *[other] { $count } يوم
    }

## Why something was refused

refused-invalid-email = أدخل عنوان بريد إلكتروني، مثل name@example.com.
refused-email-taken = هذا العنوان مسجَّل لحساب بالفعل.
refused-email-unchanged = هذا هو عنوان بريدك الحالي.
refused-invalid-name = أدخل اسمًا من حرف واحد إلى 100 حرف، في سطر واحد.
refused-password-too-short =
    { $count ->
        [zero] استخدم { $count } حرف على الأقل.
        [one] استخدم حرفًا واحدًا على الأقل.
        [two] استخدم حرفين على الأقل.
        [few] استخدم { $count } أحرف على الأقل.
        [many] استخدم { $count } حرفًا على الأقل.
       *[other] استخدم { $count } حرف على الأقل.
    }
refused-password-too-long =
    { $count ->
        [256] استخدم { $count } حرفًا على الأكثر.
        [zero] استخدم { $count } حرف على الأكثر.
        [one] استخدم حرفًا واحدًا على الأكثر.
        [two] استخدم حرفين على الأكثر.
        [few] استخدم { $count } أحرف على الأكثر.
        [many] استخدم { $count } حرفًا على الأكثر.
       *[other] استخدم { $count } حرف على الأكثر.
    }
refused-password-guessable = اختر كلمة مرور تختلف عن عنوان بريدك وعن اسم هذه الخدمة.
refused-password-common = هذه من أكثر كلمات المرور شيوعًا في البيانات المسرَّبة، لذا يجرّبها المحتالون أولًا. اختر غيرها.
refused-password-breached = ظهرت كلمة المرور هذه في بيانات مسرَّبة. اختر غيرها.
refused-password-mismatch = كلمتا المرور غير متطابقتين.
refused-wrong-credentials = البريد الإلكتروني وكلمة المرور غير متطابقين.
refused-locked = أُدخلت كلمة مرور خاطئة مرات كثيرة. حاول مجددًا بعد { $duration }، أو أعد تعيين كلمة المرور.
refused-rate-limited = الطلبات كثيرة جدًا. حاول مجددًا بعد { $duration }.
refused-wrong-code = الرمز خاطئ أو سبق استخدامه. جرّب الرمز التالي.
refused-codes-locked = أُدخل رمز خاطئ مرات كثيرة. حاول مجددًا بعد { $duration }. إذا استمر رفض رموز تطبيقك، فتحقق من ساعة هاتفك.
refused-wrong-device-code = الرمز خاطئ أو انتهت صلاحيته أو سبق استخدامه. راجع الرمز الظاهر على جهازك.
refused-device-code-gone = انتهت صلاحية الرمز أو سبق استخدامه. اطلب رمزًا جديدًا من جهازك.
refused-link-expired = انتهت صلاحية هذا الرابط أو سبق استخدامه.
refused-wrong-browser = افتح هذا الرابط في المتصفح الذي طلبته منه.
refused-another-account = سجّل الدخول إلى الحساب الذي صدر منه الطلب، ثم افتح الرابط مجددًا.
refused-another-user = كانت تلك الصفحة لحساب غير الحساب المسجَّل دخوله الآن، لذا لم يتغير شيء.
refused-account-disabled = لا يمكن تسجيل الدخول بهذا الحساب. تواصل مع الدعم للمساعدة.
refused-sign-up-closed = إنشاء الحسابات متاح بدعوة فقط.
refused-domain-barred = لا يمكن استخدام عناوين هذا النطاق هنا. استخدم عنوانًا آخر.
refused-throwaway-domain = يبدو أن هذا عنوان مؤقت. استخدم عنوانًا ستحتفظ به.
refused-stale = انتهت المهلة. يُرجى البدء من جديد.
refused-reset-lapsed = هذه الصفحة قديمة، فلم تُحفظ أي كلمة مرور الآن. إذا لم تعمل كلمة مرورك الجديدة، فاطلب رابطًا جديدًا.
refused-page-outdated = هذه الصفحة قديمة. أعد تحميلها.
refused-not-approved = كانت الصفحة قديمة، فلم تتم الموافقة على شيء.
refused-already-on = التحقق بخطوتين مفعّل، وكانت الصفحة قديمة، فلم يتغير شيء الآن.
refused-codes-replaced = استُبدلت رموز الاسترداد هذه ولم تعد تعمل.
refused-passkey-rejected = لم يعمل مفتاح المرور. حاول مجددًا، أو استخدم طريقة أخرى.
refused-upstream-cancelled = أُلغي تسجيل الدخول باستخدام { $provider }.
refused-upstream-denied = لم يسمح { $provider } بتسجيل الدخول هذا. إذا لم تُلغِه بنفسك، فاطلب حق الوصول من المشرف.
refused-upstream-failed = تعذّر تسجيل الدخول باستخدام { $provider }. حاول مجددًا، أو استخدم طريقة أخرى.
refused-upstream-taken = حساب { $provider } هذا مرتبط بحساب آخر لدينا.
refused-last-way-in = هذه آخر طريقة لديك لتسجيل الدخول. أضف طريقة أخرى قبل إزالتها.
refused-last-admin = أنت آخر مشرف في وحدة التحكم. عيّن مشرفًا آخر أولًا.
refused-too-many = بلغ حسابك الحد الأقصى من هذه العناصر. أزل أحدها أولًا.
refused-invalid-scopes = اختر إذنًا واحدًا على الأقل.
refused-invalid-expiry = اختر مدة صلاحية المفتاح، من يوم واحد إلى 365 يومًا.
refused-level-too-low = يتطلب هذا التطبيق تسجيل دخول أقوى. سجّل الدخول إليه أولًا، ثم أنشئ المفتاح.
refused-nothing-to-wait-for = لا يوجد في هذا الحساب ما يستدعي الانتظار.
refused-already-waiting = يوجد طلب مماثل قيد الانتظار. ألغِه أولًا لتقديم طلب آخر.
refused-no-longer-waiting = لم يعد هذا الطلب قيد الانتظار، فقد أُلغي أو نُفّذ.
refused-not-found = لم يعد هذا العنصر موجودًا.
refused-signed-out = سجّل الدخول للمتابعة.
refused-unconfirmed = أكّد هويتك للمتابعة.
refused-wrong-mailed-code = الرمز خاطئ. راجع أحدث رسالة وصلتك.
refused-mailed-code-gone = لم تعد الرموز تعمل لهذه الرسالة. افتح الرابط الوارد فيها، أو أعد إرسالها.

## What happened to an account. These have no full stop: they are headings and parts of subjects.

event-user-created = تم إنشاء الحساب
event-user-deleted = تم حذف الحساب
event-email-verified = تم تأكيد عنوان البريد
event-email-unverified = يلزم تأكيد العنوان مرة أخرى
event-name-changed = تم تغيير الاسم
event-language-changed = تم تغيير لغتك
event-email-changed = تم تغيير عنوان البريد
event-email-change-undone = تم التراجع عن تغيير عنوان البريد
event-data-downloaded = تم تنزيل البيانات
event-intrusion-reported = تم الإبلاغ عن تسجيل دخول أجراه شخص آخر
event-recovery-requested = تم طلب استرداد الحساب
event-recovery-cancelled = تم إلغاء طلب استرداد الحساب
event-recovery-completed = تم تنفيذ طلب استرداد الحساب
event-signed-in = تم تسجيل الدخول
event-sign-in-failed = محاولة تسجيل دخول فاشلة
event-passwords-guessed = يُدخل شخص ما كلمات مرور خاطئة لحسابك مرارًا
event-code-failed = رمز خاطئ للتحقق بخطوتين
event-codes-locked = اجتاز شخص ما الخطوة الأولى لتسجيل الدخول، ثم أدخل رموزًا خاطئة كثيرة
event-codes-guessed = يجتاز شخص ما الخطوة الأولى لتسجيل الدخول مرارًا، ثم يُدخل رموزًا خاطئة
event-signed-out = تم تسجيل الخروج
event-session-ended = تم إنهاء جلسة
event-signed-out-everywhere = تم تسجيل الخروج من كل الأجهزة
event-reset-requested = تم طلب إعادة تعيين كلمة المرور
event-password-reset = تمت إعادة تعيين كلمة مرورك
event-password-changed = تم تغيير كلمة مرورك
event-password-removed = تمت إزالة كلمة مرورك
event-passkey-added = تمت إضافة مفتاح مرور
event-passkey-renamed = تمت إعادة تسمية مفتاح مرور
event-passkey-removed = تمت إزالة مفتاح مرور
event-provider-linked = تم ربط حساب لدى خدمة أخرى
event-provider-unlinked = تم إلغاء ربط حساب لدى خدمة أخرى
event-totp-enabled = تم تفعيل التحقق بخطوتين
event-totp-disabled = تم إيقاف التحقق بخطوتين
event-recovery-codes-replaced = تم إنشاء رموز استرداد جديدة
event-recovery-code-used = تم استخدام رمز استرداد
event-api-key-created = تم إنشاء مفتاح API
event-api-key-revoked = تم إبطال مفتاح API
event-consent-given = حصل تطبيق على إذن الوصول
event-terms-accepted = تمت الموافقة على الشروط
event-consent-revoked = تم سحب إذن الوصول من تطبيق
event-approval-given = تمت الموافقة على طلب
event-code-reused = استُخدم رمز تسجيل دخول مرتين، فأُبطلت رموز الوصول الصادرة عنه
event-refresh-token-reused = أُعيد استخدام رمز وصول قديم، فتم تسجيل خروج التطبيق
event-user-invited = تم إرسال الدعوة
event-user-updated = غيّر أحد المشرفين بيانات الحساب
event-user-disabled = تم تعطيل الحساب
event-user-enabled = تم تفعيل الحساب
event-user-secured = أمّن أحد المشرفين حسابك وسجّل خروج الجميع
event-user-unlocked = تم رفع الحظر عن تسجيل الدخول
event-roles-changed = تم تغيير الأدوار
event-metadata-changed = تغيّرت بيانات أحد التطبيقات عن حسابك
event-operator-added = تم منح دور في وحدة التحكم
event-operator-removed = تم سحب الدور في وحدة التحكم
event-operator-suspended = تم تعليق الدور في وحدة التحكم
event-operator-enrolled = تم تسجيل مفتاح مرور أو تطبيق مصادقة لوحدة التحكم
event-user-viewed = تم الاطلاع على الحساب في وحدة التحكم
event-named-linked = تم ربط حساب لدى { $provider }
event-named-unlinked = تم إلغاء ربط حساب لدى { $provider }
detail-both = { $first } و{ $second }
detail-moved = من { $old } إلى { $new }
detail-earlier-name = سابقًا: { $name }
detail-password = كلمة مرور
detail-mailed-link = رابط عبر البريد
detail-code = رمز
detail-passkey = مفتاح مرور
detail-lost-mailbox = فقدان الوصول إلى البريد
detail-lost-passkeys = فقدان مفاتيح المرور
detail-lost-authenticator = فقدان تطبيق المصادقة
detail-lost-device = فقدان مفاتيح المرور وتطبيق المصادقة

## Requests that wait, after someone has lost a way to sign in

aim-mailbox = تغيير عنوان بريدك
aim-passkeys = إزالة مفاتيح مرورك
aim-authenticator = إيقاف التحقق بخطوتين
aim-device = إزالة مفاتيح مرورك وإيقاف التحقق بخطوتين
aim-new-address = تغيير عنوان بريدك إلى { $email }
danger-mailbox = هناك من يستطيع تسجيل الدخول باسمك. أعد تعيين كلمة المرور.
danger-passkeys = هناك من يستطيع قراءة بريدك. أمّن بريدك، ثم أعد تعيين كلمة المرور.
danger-authenticator = هناك من يستطيع قراءة بريدك ولديه كلمة مرورك أو أحد حساباتك المرتبطة. أمّن بريدك، ثم أعد تعيين كلمة المرور.
danger-support = ربما انتحل أحدهم شخصيتك أمام فريق الدعم. تواصل مع الدعم.
warning-cancel = إذا لم تقدّم هذا الطلب، فألغِه: { $danger }
warning-over = إذا لم تقدّم هذا الطلب، فاعلم أن { $danger }
warning-reported = قُدِّم هذا الطلب عبر رابط «لم أكن أنا» في إحدى رسائلنا. إذا كنت قد استخدمت هذا الرابط، فاتركه يمضي. وإذا لم تستخدمه، فألغِه: { $danger }
recover-title = استرداد حسابك
lost-mailbox = هل فقدت الوصول إلى بريدك؟
lost-authenticator = هل فقدت تطبيق المصادقة؟
lost-both = فقدت مفاتيح المرور وتطبيق المصادقة معًا
recover-has-passkey = في حسابك مفتاح مرور، لذا يمكنك تغيير عنوان بريدك فورًا.
recover-has-passkey-hint = يتطلب ذلك مفتاح المرور. إذا فقدته أيضًا، فتواصل مع دعم { $service }.
recover-no-passkeys = لا توجد مفاتيح مرور في حسابك، فلا داعي للانتظار.
recover-no-authenticator = التحقق بخطوتين غير مفعَّل، فلا داعي للانتظار.
recover-at-once = أكّدت هويتك للتو، لذا يمكنك إجراء ذلك من حسابك فورًا.
recover-mailbox = يمكننا نقل حسابك إلى عنوان بريد جديد بعد انتظار { $duration }.
recover-passkeys = إذا لم يبقَ لديك أي منها، يمكننا إزالتها كلها بعد انتظار { $duration }.
recover-authenticator = إذا فقدت رموز الاسترداد أيضًا، يمكننا إيقاف التحقق بخطوتين بعد انتظار { $duration }.
recover-device = إذا فقدت مفاتيح المرور وتطبيق المصادقة ورموز الاسترداد كلها، يمكننا إزالتها بعد انتظار { $duration }.
recover-why-wait = يمنح الانتظار صاحب الحساب وقتًا لإيقاف أي محتال يقدّم هذا الطلب.
recover-ask = طلب { $aim }
recover-sign-in = تسجيل الدخول للمتابعة
recover-mailbox-needs = تحتاج إلى كلمة مرورك أو حساب مرتبط، وإلى رمزك إن كنت تستخدم رمزًا، وإلى البريد الجديد.
recover-passkeys-needs = تحتاج إلى بريدك، وإلى رمزك إن كنت تستخدم رمزًا.
recover-no-password = إذا لم تكن لديك كلمة مرور، فاختر «هل نسيت كلمة المرور؟» في الصفحة التالية، ثم افتح الرابط الذي نرسله إليك.
recover-authenticator-needs = تحتاج إلى كلمة مرورك أو حساب مرتبط، وإلى بريدك. لن تفيدك إعادة تعيين كلمة المرور، لأن الكلمة الجديدة لا تُحفظ إلا بعد إدخال رمز. وإن كان لديك مفتاح مرور، فيمكنك تسجيل الدخول وإيقاف التحقق بخطوتين فورًا.
recover-device-needs = هذا للحسابات التي ليست لها كلمة مرور. تحتاج إلى بريدك.
recover-lost-more = إذا فقدت أكثر من ذلك، فتواصل مع دعم { $service }.
cancel-heading = هل تريد إلغاء هذا الطلب؟
cancel-not = الإبقاء على الطلب
waiting-heading = طلبك قيد الانتظار
waiting-hint = سنُعلمك بالبريد عند تنفيذه.
waiting-mailbox = يُلغى الطلب إذا أعاد أي شخص تعيين كلمة المرور أو غيّرها، أو استخدم رابطًا أُرسل إلى البريد القديم.
waiting-passkeys = يُلغى الطلب إذا أعاد أي شخص تعيين كلمة المرور أو غيّرها، أو استخدم أحد مفاتيح المرور.
waiting-authenticator = يُلغى الطلب إذا أعاد أي شخص تعيين كلمة المرور أو غيّرها، أو استخدم رمزًا.
waiting-device = يُلغى الطلب إذا استخدم أي شخص أحد مفاتيح المرور أو رمزًا.

## Mail. Each has a subject, a lead, at most one button, and what to do if it wasn’t you.

mail-link-lifetime = يعمل الرابط مرة واحدة، وتنتهي صلاحيته بعد { $duration }.
mail-ignore = إذا لم تكن أنت من فعل ذلك، فتجاهل هذه الرسالة. لم يتغير شيء.
not-me = لم أكن أنا
mail-notice-subject = { $service }: { $what }
mail-verify-subject = أكّد عنوان بريدك لدى { $service }
mail-verify = أكّد هذا العنوان لإكمال إعداد حسابك في { $service }.
mail-verify-without-code = يوجد حساب في { $service } مُعدّ لهذا العنوان، لذا لم نرسل رمزًا. استخدم الرابط لإكمال إعداده.
mail-verify-button = تأكيد ومتابعة
mail-waitlist = أكّد هذا العنوان للانضمام إلى قائمة انتظار { $service }.
mail-invitation-subject = دعوة للانضمام إلى { $service }
mail-invitation = دعاك أحد المشرفين في { $service } إلى إعداد حساب.
mail-invitation-by = دعاك «{ $name }» إلى إعداد حساب في { $service }.
mail-invitation-app = بعد ذلك سيُسجَّل دخولك إلى { $app }.
mail-invitation-unexpected = إذا لم تكن تتوقع هذه الرسالة، فتجاهلها.
mail-invitation-button = إعداد حسابك
mail-registered-subject = لديك حساب في { $service } بالفعل
mail-registered = حاول شخص ما إنشاء حساب بهذا العنوان، لكنه مسجَّل لحساب بالفعل، لذا لم نرسل رمزًا. سجّل الدخول، أو أعد تعيين كلمة المرور إذا نسيتها.
sign-in = تسجيل الدخول
reset-your-password = إعادة تعيين كلمة المرور
mail-reset-subject = إعادة تعيين كلمة مرورك في { $service }
mail-reset = طلب شخص ما إعادة تعيين كلمة مرور حسابك في { $service }.
choose-new-password = اختيار كلمة مرور جديدة
mail-unlock-subject = رفع الحظر عن تسجيل دخولك إلى { $service }
mail-unlock = أُدخلت كلمات مرور خاطئة لحسابك مرات كثيرة. افتح هذا الرابط في المتصفح الذي تريد تسجيل الدخول منه، وستتمكن من إدخال كلمة مرورك فيه فورًا.
mail-unlock-not-you = إذا لم تطلب ذلك، فلا يلزمك أي إجراء. الرابط وحده لا يتيح الدخول لأحد.
unlock = رفع الحظر عن هذا المتصفح
mail-presence-subject = أكّد هويتك في { $service }
mail-presence = افتح هذا الرابط في المتصفح الذي طلبته منه.
mail-presence-not-you = إذا لم تكن أنت من فعل ذلك، فهناك من سجّل الدخول إلى حسابك. أعد تعيين كلمة المرور لتسجيل خروجه.
mail-presence-button = تأكيد هويتي
mail-upstream = يسجّل شخص ما الدخول باستخدام { $provider }، وقد أدخل هذا العنوان. افتح هذا الرابط في المتصفح نفسه للمتابعة.
mail-new-address-subject = أكّد عنوان بريدك الجديد لدى { $service }
mail-new-address = طلب شخص ما نقل حسابه في { $service } إلى هذا العنوان. افتح هذا الرابط في متصفح مسجَّل الدخول إلى ذلك الحساب.
confirm-address = تأكيد هذا العنوان
mail-in-use-subject = هذا العنوان مسجَّل لحساب في { $service } بالفعل
mail-in-use = طلب شخص ما نقل حساب آخر إلى هذا العنوان. لا يمكن ذلك ما دام للعنوان حساب خاص به.
mail-moved-subject = تم تغيير عنوان بريدك في { $service }
mail-moved = يستخدم حسابك الآن { $email } بدلًا من هذا العنوان.
mail-support-now = إذا لم تكن أنت من فعل ذلك، فتواصل مع الدعم فورًا.
mail-new-browser-subject = تسجيل دخول جديد إلى حسابك في { $service }
mail-new-browser = استُخدم حسابك للتو في متصفح لم نرصده من قبل. إذا كنت أنت من فعل ذلك، فلا يلزمك أي إجراء.
mail-new-browser-not-you = إذا لم تكن أنت من فعل ذلك، فاستخدم الرابط لتسجيل خروج الجميع وإعادة تعيين كلمة المرور.
mail-guessed = أُدخلت كلمات مرور خاطئة كثيرة لحسابك مؤخرًا. إذا كنت أنت من فعل ذلك، فلا يلزمك أي إجراء.
mail-guessed-not-you = إذا لم تكن أنت من فعل ذلك، فهناك من يحاول تخمين كلمة مرورك. تأكد من أنها طويلة وغير مستخدمة في أي مكان آخر، وأضف مفتاح مرور أو فعّل التحقق بخطوتين.
review-security = مراجعة أمان حسابك
mail-change-not-you = إذا لم تكن أنت من فعل ذلك، فأعد تعيين كلمة المرور الآن.
mail-change = { $what }. إذا كنت أنت من فعل ذلك، فلا يلزمك أي إجراء.
mail-name = الاسم: «{ $name }»
mail-agent-name = يسمّي نفسه «{ $name }». لم يتحقق أحد من هذا الاسم.
mail-by-administrator = { $what }. أجرى أحد المشرفين هذا التغيير في حسابك.
mail-way-in-not-you = إذا لم تكن أنت من فعل ذلك، فاستخدم الرابط للتراجع عنه وتسجيل خروج الجميع.
mail-factor-not-you = إذا لم تكن أنت من فعل ذلك، فاستخدم الرابط. سيتم تسجيل خروج الجميع وتقديم طلب { $aim }، ويُنفَّذ الطلب بعد فترة انتظار.
mail-first-passkey = تمت إضافة مفتاح مرور. من الآن فصاعدًا، يتطلب أي تغيير في طرق تسجيل دخولك مفتاح مرور. إذا كنت أنت من أضافه، فلا يلزمك أي إجراء.
mail-first-passkey-not-you = إذا لم تكن أنت من أضافه، فاستخدم الرابط لإزالته وتسجيل خروج الجميع.
mail-merged-not-you = إذا لم تكن أنت من فعل ذلك، فاستخدم الرابط لتسجيل خروج الجميع.
mail-merged-subject = { $service }: نشاط إضافي في حسابك
mail-merged = أرسلنا إليك إشعارات كثيرة مؤخرًا، لذا جمعنا هذه الإشعارات في رسالة واحدة.
mail-deleted-subject = تم حذف حسابك في { $service }
mail-deleted = تم حذف حسابك وسجل تسجيل الدخول إليه.
mail-deleted-not-you = إذا لم تكن أنت من فعل ذلك، فتواصل مع الدعم.
mail-lost-mailbox = فقد شخص ما الوصول إلى بريده، وطلب نقل حسابه في { $service } إلى هذا العنوان. افتح هذا الرابط في المتصفح الذي قدّمت منه الطلب.
mail-request-subject = { $service }: أكّد طلب { $aim }
mail-request = طلب شخص ما { $aim }. افتح هذا الرابط في المتصفح الذي قدّمت منه الطلب.
mail-request-not-you = إذا لم تكن أنت من فعل ذلك، فهناك من يستطيع تسجيل الدخول باسمك. أعد تعيين كلمة المرور.
confirm-request = تأكيد الطلب
cancel-request = إلغاء الطلب
mail-secured = استُخدم رابط من إحدى رسائلنا لتأمين حسابك في { $service } المسجَّل بهذا العنوان. تم تسجيل خروج الجميع وإزالة كلمة المرور.
mail-secured-passkeys = استُخدم رابط من إحدى رسائلنا لتأمين حسابك في { $service } المسجَّل بهذا العنوان. تم تسجيل خروج الجميع وإزالة كلمة المرور ومفاتيح المرور.
mail-secured-administrator = أمّن أحد المشرفين حسابك في { $service } المسجَّل بهذا العنوان. تم تسجيل خروج الجميع وإزالة كلمة المرور وأي طريقة دخول ربما أضافها متسلل.
mail-secured-subject = تم تأمين حسابك في { $service }
mail-secured-unexpected = إذا لم تكن تتوقع ذلك، فتواصل مع الدعم.
mail-news-due = سيُنفَّذ الطلب في { $moment } على أقرب تقدير، ما لم تلغِه.
mail-news-waiting-subject = { $service }: طلب { $aim } قيد الانتظار
mail-news-due-subject = { $service }: سيُنفَّذ طلب { $aim } خلال يوم
mail-news-done-subject = { $service }: تم تنفيذ طلب { $aim }
mail-news-done = وقد نُفّذ الطلب الآن.
mail-news-done-not-you = إذا لم تقدّم هذا الطلب، فتواصل مع الدعم فورًا.
mail-news-cancelled-subject = { $service }: تم إلغاء طلب { $aim }
mail-news = في { $moment }، طلب شخص ما { $aim }، باستخدام { $device }. { $outcome }
mail-cancelled-session = ألغى الطلبَ شخص سجّل الدخول إلى الحساب.
mail-cancelled-link = أُلغي الطلب عبر الرابط الوارد في إحدى هذه الرسائل.
mail-cancelled-administrator = ألغى أحد المشرفين الطلب.
mail-cancelled-changed = أُلغي الطلب بسبب تغيير في الحساب.
mail-cancelled-used = أُلغي الطلب لأن ما أُبلغ عن فقدانه قد استُخدم.
mail-cancelled-taken = أُلغي الطلب لأن ذلك العنوان أصبح مسجَّلًا لحساب.
mail-origin-administrator = بواسطة أحد المشرفين، في { $moment }.
mail-origin = من { $device }، في { $moment }.
mail-origin-none = أُرسلت في { $moment }.
mail-held-once = { $what }. { $origin }
mail-held-often =
    { $count ->
        [zero] { $what } ({ $count } مرة). آخر مرة: { $origin }
        [one] { $what } (مرة واحدة). آخر مرة: { $origin }
        [two] { $what } (مرتين). آخر مرة: { $origin }
        [few] { $what } ({ $count } مرات). آخر مرة: { $origin }
        [many] { $what } ({ $count } مرة). آخر مرة: { $origin }
       *[other] { $what } ({ $count } مرة). آخر مرة: { $origin }
    }
notice-new-browser = سجّل شخص ما الدخول من متصفح جديد
notice-agent-allowed = حصل تطبيق خارجي على إذن الوصول إلى حسابك
notice-device-allowed = حصل جهاز على إذن الوصول إلى حسابك
notice-app-allowed = حصل تطبيق { $app } على إذن وصول يستمر بعد تسجيل خروجك
device-of-support = أدوات فريق الدعم لدينا
mail-code = أدخل هذا الرمز في الصفحة التي بدأت فيها إنشاء حسابك. تنتهي صلاحيته بعد { $duration }.
mail-code-warning = لا تعطِ هذا الرمز لأي شخص. لن نطلبه منك أبدًا.
mail-code-or-link = أو تابع على هذا الجهاز.

## Devices

device-name = { $browser } على { $system }
device-unknown = متصفح غير معروف
device-at = { $device } عبر { $place }

## Around every page

help = المساعدة
terms = الشروط
privacy = الخصوصية
title-error = خطأ:
language = اللغة

## Fields, buttons and links that many pages share

help-ask = هل تحتاج إلى مساعدة؟
help-contact = تواصل مع الدعم
help-unlinked = هل تحتاج إلى مساعدة؟ تواصل مع دعم { $service }.
email = البريد الإلكتروني
hide = إخفاء
show = إظهار
password-hint = 10 أحرف على الأقل. بضع كلمات لا صلة بينها خيار جيد.
password-again = أعد كتابتها
passkey-exists = يوجد على هذا الجهاز مفتاح مرور لحسابك بالفعل.
passkey-unused = لم يُستخدم مفتاح المرور. حاول مجددًا، أو استخدم طريقة أخرى.
last-used = آخر استخدام
continue-with = المتابعة باستخدام { $provider }
request-waits = في { $moment }، طلب شخص ما { $aim }، باستخدام { $device }. سيُنفَّذ الطلب في { $due } على أقرب تقدير.
no-passkeys-here = لا يمكن استخدام مفاتيح المرور في هذا المتصفح. جرّب متصفحًا آخر، أو فعّل JavaScript.
copied = تم النسخ
copy = نسخ
continue = متابعة
cancel = إلغاء
back = رجوع
done = تم
name = الاسم
password = كلمة المرور
new-password = كلمة المرور الجديدة
new-email = البريد الإلكتروني الجديد
code = الرمز
back-to-sign-in = العودة إلى تسجيل الدخول
go-to-sign-in = الانتقال إلى تسجيل الدخول
go-to-account = الانتقال إلى حسابك
back-to-account = العودة إلى حسابك
send-link = إرسال الرابط
email-me = إرسال رابط إلى بريدي
use-passkey = استخدام مفتاح مرور
create-passkey = إنشاء مفتاح مرور
lost-this-mailbox = هل فقدت الوصول إلى هذا البريد؟
lost-passkeys = هل فقدت مفاتيح مرورك؟
confirm-presence = تأكيد هويتك
not-yet = لم يُنفَّذ ذلك بعد. أكّد هويتك وستعود إلى حيث كنت.
signed-out-first = لم تسجّل الدخول، فلم يُنفَّذ شيء الآن. سجّل الدخول وستعود إلى حيث كنت.
press-again = تم تأكيد هويتك. لم يُنفَّذ ما ضغطت عليه من قبل، فاضغط عليه مجددًا.
set-up-authenticator = إعداد تطبيق مصادقة
change-address = تغيير عنوان البريد

## Signing in

dont-link = عدم ربط { $provider }
sign-in-show-mailbox = أثبت ملكيتك للعنوان { $email } للمتابعة إلى { $app }.
sign-in-again-lead = سجّل الدخول مجددًا للمتابعة إلى { $app }.
sign-in-heading = تسجيل الدخول إلى { $app }
sign-in-linking = هذا العنوان مسجَّل لحساب بالفعل. أكّد أنه حسابك، وسنربط به { $provider }.
sign-in-no-way = ليس لهذا الحساب كلمة مرور ولا حساب مرتبط.
forgot-password = هل نسيت كلمة المرور؟
locked-hint = هل تعرف كلمة مرورك؟ يمكننا إرسال رابط يرفع الحظر عن هذا المتصفح الآن.
or = أو
new-here = ليس لديك حساب؟
create-an-account = إنشاء حساب
lost-phone-and-codes = هل فقدت هاتفك ورموز الاسترداد؟
not-now = ليس الآن
other-account = استخدام حساب آخر
start-over = البدء من جديد
code-heading = أدخل الرمز
code-lead = افتح تطبيق المصادقة للمتابعة إلى { $app }. يمكنك أيضًا استخدام رمز استرداد.
code-for-reset = لن تُحفظ كلمة مرورك الجديدة إلا بعد إدخال الرمز.
code-cancels = إدخال رمز يلغي هذا الطلب.
check-lead = يتطلب ذلك تحققًا إضافيًا للحساب { $email }.
check-linking = لربط الحساب { $other } لدى { $provider }، يلزم تحقق إضافي للحساب { $email }.
check-for-app = يتطلب هذا الإجراء في { $app } طريقة أقوى لتسجيل الدخول. ولإعدادها يلزم تحقق إضافي للحساب { $email }.
open-link-here = افتح الرابط في هذا المتصفح.
passkey-heading = استخدم مفتاح مرورك
passkey-linking = لربط الحساب { $other } لدى { $provider }، يلزم استخدام مفتاح مرورك.
passkey-for-app = يتطلب هذا الإجراء في { $app } مفتاح مرور.
passkey-lead = أكّد هويتك. في حسابك مفتاح مرور، لذا لا يُقبل غيره لهذا الإجراء.
passkey-for-reset = في حسابك مفتاح مرور، لذا لن تُحفظ كلمة المرور الجديدة إلا بعد استخدامه.
enrol-heading = احمِ حسابك أولًا
enrol-passkey = يتطلب هذا الإجراء في { $app } مفتاح مرور. يستغرق الإعداد دقيقة.
enrol-factor = لا تكفي كلمة المرور وحدها لهذا الإجراء في { $app }. يستغرق الإعداد دقيقة.
review-cancelled = تم إلغاء طلب
review-waiting = تغيير في حسابك قيد الانتظار
review-disproved = كان شخص ما قد طلب { $aim }. وقد أُلغي الطلب بتسجيل دخولك.
ways-heading = هل كل هذه الطرق تخصك؟
ways-lead = تم حفظ كلمة مرورك الجديدة. تتيح هذه الطرق أيضًا الدخول إلى حسابك، فأزل ما لا تعرفه منها.
ways-mine = كلها تخصني
way-passkey = مفتاح مرور
offer-heading = سجّل الدخول أسرع في المرة القادمة
offer-lead = بمفتاح المرور تسجّل الدخول ببصمة الإصبع أو الوجه أو قفل الشاشة، ولا يوجد ما يُسرق بالتصيّد. يمكنك أيضًا إضافته لاحقًا من حسابك.
signed-in-as = سجّلت الدخول بالحساب { $email }.
keep-account = المتابعة بهذا الحساب
address-title = عنوان بريدك الإلكتروني
address-heading = ما عنوان بريدك الإلكتروني؟
address-lead = لم يصلنا عنوانك من { $provider }. سنرسل إلى بريدك رابطًا لتأكيده.
sign-in-another-way = تسجيل الدخول بطريقة أخرى
back-to-app = العودة إلى التطبيق
back-to-app-lead = إذا لم يحدث شيء، فاضغط على «متابعة».
log-out = تسجيل الخروج
log-out-heading = هل تريد تسجيل الخروج من { $app }؟
stay-signed-in = البقاء في الحساب

## Signing up, and resetting a password

sign-up = إنشاء حساب
sign-up-heading = إنشاء حساب في { $app }
sign-up-lead = سنرسل إلى بريدك رمزًا ورابطًا لإعداد حسابك.
waitlist-heading = الانضمام إلى قائمة انتظار { $app }
waitlist-lead = سنرسل إليك رابطًا لتأكيد عنوانك، ثم دعوة عندما يحين دورك.
waitlist-join = الانضمام إلى قائمة الانتظار
waitlist-confirm = أكّد إضافة { $email } إلى قائمة الانتظار.
waitlisted = أنت الآن في قائمة الانتظار
waitlisted-lead = سنرسل دعوة إلى { $email } عندما يحين دورك.
terms-heading = الموافقة على الشروط
terms-changed = تغيّرت الشروط
terms-lead = لاستخدام { $app } بحساب { $email }، اقرأ الشروط ووافق عليها.
terms-read = قراءة الشروط في علامة تبويب جديدة
terms-accept = الموافقة والمتابعة
work-heading = لحظة من فضلك
work-lead = نتلقى عددًا غير معتاد من الطلبات، لذا لم تُرسل رسالتك بعد.
work-wait = تابع بعد { $duration }.
work-running = يُجري متصفحك فحصًا قصيرًا، وسيتابع تلقائيًا.
have-account = هل لديك حساب؟
check-mail-code-label = رمز من 8 أرقام
send-again = إعادة الإرسال
check-mail = تفقّد بريدك الإلكتروني
check-mail-code = أرسلنا رسالة إلى { $email }. أدخل هنا الرمز الوارد فيها، أو افتح رابطها.
check-mail-reset = إذا كان للعنوان { $email } حساب، فقد أرسلنا إليه رابطًا لاختيار كلمة مرور جديدة.
check-mail-unlock = إذا كان للعنوان { $email } حساب، فقد أرسلنا إليه رابطًا يرفع الحظر عن هذا المتصفح. وقد يعمل أيضًا رابط سابق لم تستخدمه.
check-mail-link = أرسلنا رسالة إلى { $email }. افتح الرابط الوارد فيها للمتابعة.
check-mail-limit = بلغ { $email } حد الرسائل حاليًا، فلا تنتظر رسالة جديدة. استخدم آخر رسالة، أو اطلب مجددًا بعد { $duration }.
check-mail-hint = قد يستغرق وصولها دقيقة، وقد تجدها في الرسائل غير المرغوب فيها.
check-mail-trial = في هذه النسخة التجريبية، يصل البريد إلى هنا:
set-up-heading = إعداد حسابك
set-up-lead = بقيت خطوة واحدة للوصول إلى { $app }.
create-account = إنشاء الحساب
signs-out-elsewhere = سيتم تسجيل خروجك من كل الجلسات الأخرى.
ends-agents = سيتعين على الوكلاء والأجهزة التي ربطتها طلب الوصول مجددًا.
save-password = حفظ كلمة المرور
reset-lead = سنرسل إلى بريدك رابطًا لاختيار كلمة مرور جديدة.

## Where a mailed link leads

link-secure-button = تأمين حسابي
link-wait-button = بدء مدة الانتظار
link-title = تأكيد
link-verify = أكّد عنوان بريدك
link-verify-lead = أثبت ملكيتك للعنوان { $email } لتتمكن من تسجيل الدخول مجددًا.
link-move = أكّد عنوان بريدك الجديد
link-move-lead = سيُنقل الحساب من { $old } إلى { $new }.
not-you-heading = ألم تكن أنت؟
link-secure-passkeys = سنسجّل خروج الجميع من الحساب { $email }، ونبطل مفاتيح API الخاصة به، ونزيل كلمة المرور وكل مفاتيح المرور، ونرسل إلى بريدك رابطًا لاختيار كلمة مرور جديدة.
link-secure-pauses = لن يمكن الموافقة على العمليات، مثل المدفوعات، بمفتاح مرور أو تطبيق مصادقة جديد إلا بعد { $duration }.
link-secure-suspends = سيُعلَّق دورك في وحدة التحكم ومفاتيح الإدارة الخاصة بك.
link-secure = سنسجّل خروج الجميع من الحساب { $email }، ونبطل مفاتيح API الخاصة به، ونزيل كلمة المرور، ونرسل إلى بريدك رابطًا لاختيار كلمة مرور جديدة.
link-secure-unlinks = سيتم إلغاء ربط حساب { $provider } المذكور في رسالتنا.
link-secure-waits = سيتم أيضًا تقديم طلب { $aim }. سيُنفَّذ الطلب بعد { $duration }، ما لم يُلغَ.
link-secure-hint = إذا كان التحقق بخطوتين مفعَّلًا، فستحتاج إلى تطبيق المصادقة أو رمز استرداد للدخول مجددًا. إذا فقدت كليهما، فتوقف هنا وغيّر كلمة مرورك بدلًا من ذلك.
link-wait = هل تريد بدء مدة الانتظار؟
link-wait-lead = قدّمت من الحساب { $email } طلب { $aim }. سيُنفَّذ الطلب بعد { $duration }، ما لم يُلغَ.
link-presence-lead = تابع بالحساب { $email }.
link-unlock-lead = ستتمكن بعد ذلك من إدخال كلمة مرور الحساب { $email } هنا، حتى لو حاول غيرك تخمينها.

## Allowing an app or a device, and approving what an app asks

device-heading = توصيل جهاز
device-lead = أدخل الرمز الظاهر على التلفزيون أو في الوحدة الطرفية. لا تستخدم أبدًا رمزًا أرسله إليك شخص آخر.
approve = موافقة
approve-lead = يطلب تطبيق { $app } موافقتك على ما يلي، بالحساب { $email }.
approve-hint = لا توافق إلا على ما بدأته بنفسك، ولا توافق أبدًا لأن متصلًا طلب منك ذلك.
approve-with-passkey = الموافقة بمفتاح مرور
approve-code = رمز جديد من تطبيق المصادقة
approve-code-hint = لا تُقبل رموز الاسترداد هنا.
paused-heading = لا يمكنك الموافقة على هذا بعد
paused-lead = أُزيلت مفاتيح مرورك عبر رابط في رسالة بريد إلكتروني. وتحسبًا لأن يكون غيرك من فعل ذلك، لا يمكن الموافقة بأي طريقة أُعدّت منذ ذلك الحين حتى { $moment }.
decline = رفض
lost-phone = هل فقدت هاتفك؟
consent-title = السماح بالوصول
consent-heading = هل تسمح لتطبيق { $app } باستخدام حسابك؟
consent-device = لا تسمح بذلك إلا إذا بدأته بنفسك على جهاز أمامك. إذا أرسل إليك شخص هذا الرمز أو الرابط، فاضغط على «رفض»، وإلا فسيتمكن من الدخول إلى حسابك.
consent-unchecked = لم يراجع أحد في { $service } هذا التطبيق، وقد اختار اسمه بنفسه. لا تسمح له إلا إذا طلبت منه الاتصال للتو.
consent-third-party = هذا التطبيق ليس تحت إدارة { $service }.
consent-source = المصدر
your-account = حسابك
consent-resources = الوصول إلى
consent-destination = يُرسل ردك إلى
consent-device-code = الرمز على الجهاز
consent-device-origin = صدر الطلب من
consent-permissions = الأذونات المطلوبة
permission-none = معرفة أي حساب هو حسابك
allow = سماح
deny = رفض
consent-hint = يمكنك سحب هذا الإذن من حسابك في أي وقت.
app-unnamed = تطبيق بلا اسم
app-unverified = غير موثَّق
place-program = برنامج على هذا الجهاز ({ $host })
place-scheme = التطبيق الذي يفتح روابط «{ $scheme }:» على هذا الجهاز
permission-openid = معرفة هويتك
permission-profile = الاطلاع على اسمك وأدوارك
permission-email = الاطلاع على عنوان بريدك الإلكتروني
permission-roles = الاطلاع على أدوارك
permission-groups = الاطلاع على مجموعاتك
permission-offline = الاحتفاظ بإذن الوصول بعد تسجيل خروجك
permission-other = استخدام الإذن «{ $scope }»
consent-same-network = { $place }، على شبكة هذا المتصفح نفسها
consent-other-network = { $place }، على شبكة غير شبكة هذا المتصفح

## Pages that only say something

link-expired = لم يعد هذا الرابط صالحًا
wrong-browser = هذا متصفح مختلف
sign-in-first = سجّل الدخول أولًا
nothing-to-cancel = لا يوجد ما يمكن إلغاؤه
sign-up-closed = إنشاء الحسابات غير متاح
did-not-work = تعذّر إتمام الإجراء
get-new-link = طلب رابط جديد
bad-request-lead = طلب التطبيق الذي وجّهك إلى هنا أمرًا لا يمكننا تنفيذه. ارجع إلى التطبيق وحاول مجددًا. إذا تكرر ذلك، فأبلغ فريق دعمه.
bad-request = هذا الطلب غير صالح
trouble-not-found = لا توجد صفحة بهذا العنوان.
trouble-ours = حدث خطأ من جانبنا.
trouble-busy = لا يمكننا تنفيذ ذلك الآن. حاول مجددًا بعد قليل.
trouble-forged = تعذّر التأكد من أن هذا النموذج صادر عنا. تأكد من السماح بملفات تعريف الارتباط، ثم ارجع وأعد تحميل الصفحة وحاول مجددًا.
trouble-unreadable = تعذّرت معالجة ما أرسله متصفحك. ارجع وحاول مجددًا.
not-found = الصفحة غير موجودة
expired-lead = كانت متاحة لوقت قصير فقط. ما أجريته لا يزال ساريًا، ولم يُنفَّذ شيء مرتين.
secret-gone = لا يمكننا عرضه مجددًا. إذا لم تحفظه، فاستبدله من حسابك.
expired = انتهت صلاحية هذه الصفحة
confirmed = تم تأكيد عنوان البريد
confirmed-lead = يمكنك تسجيل الدخول كالمعتاد.
moved = تم تغيير عنوان البريد
moved-lead = من الآن فصاعدًا، تسجّل الدخول بالعنوان { $email }. إذا كان بإمكان شخص آخر قراءة بريدك القديم، فغيّر كلمة مرورك أيضًا.
secured = تم تسجيل خروج الجميع
secured-lead = أرسلنا رابطًا إلى { $email }. افتحه لاختيار كلمة مرور جديدة.
secured-ways = لا تزال هذه الطرق تتيح الدخول إلى حسابك. بعد تسجيل الدخول، أزل ما لا تعرفه منها.
wait-then-reset = إذا طلبت إعادة تعيين كلمة المرور رمزًا أو مفتاح مرور ليس لديك، فانتظر حتى ذلك الحين واطلب رابطًا جديدًا.
logged-out = تم تسجيل خروجك
logged-out-lead = يمكنك إغلاق علامة التبويب هذه.
sign-in-again = تسجيل الدخول مجددًا
cancelled = تم إلغاء الطلب
cancelled-lead = لن يُنفَّذ هذا الطلب. { $warning }
connected = تم توصيل جهازك
connected-lead = سيتابع الجهاز عمله خلال ثوانٍ. يمكنك إغلاق علامة التبويب هذه.
not-connected = لم يتم توصيل الجهاز
not-connected-lead = لا يمكنه الوصول إلى حسابك. يمكنك إغلاق علامة التبويب هذه.
signed-in = تم تسجيل دخولك
signed-in-lead = يمكنك الآن العودة إلى { $app }.
continue-to = المتابعة إلى { $app }
closed-lead = سبق الرد عليه أو انتهت صلاحيته. لم يتغير شيء الآن. راجع { $app } قبل أن تحاول مجددًا.
closed-no-access = سبق الرد عليه أو انتهت صلاحيته. لم يُمنح أي وصول الآن. إذا كنت لا تزال تريد الاتصال، فابدأ من جديد في التطبيق أو على الجهاز.
go-to = الانتقال إلى { $app }
closed = هذا الطلب مغلق
password-fine = طولها كافٍ، وليست من كلمات المرور الشائعة.
go-back-to = العودة إلى { $place }
enter-new-code = إدخال رمز جديد
log-out-here = تسجيل الخروج هنا

## Account

logged-out-everywhere = تم تسجيل خروجك من كل الأجهزة
logged-out-everywhere-lead = تم تسجيل الخروج من كل المتصفحات والتطبيقات، ومنها هذا المتصفح.
deleted = تم حذف الحساب
deleted-lead = حُذف حسابك، وتم تسجيل خروجك من كل الأجهزة.
profile = الملف الشخصي
security = الأمان
devices = الأجهزة
apps-and-keys = التطبيقات والمفاتيح
activity = النشاط
last-used-when = آخر استخدام: { $when }
never-used = لم يُستخدم بعد
done-linked = تم ربط حساب { $provider }.
done-unlinked = تم إلغاء ربط حساب { $provider }. انتهت الجلسات ومفاتيح API التي أُنشئت بواسطته.
done-renamed = تم حفظ الاسم.
done-address-kept = أُلغي تغيير العنوان.
done-language-saved = تم حفظ اللغة.
done-password-changed = تم تغيير كلمة المرور. انتهت جلساتك الأخرى، وكذلك مفاتيح API التي أُنشئت بكلمة المرور القديمة.
done-password-removed = تمت إزالة كلمة المرور. انتهت جلساتك الأخرى، وكذلك مفاتيح API التي أُنشئت بكلمة المرور هذه.
done-session-ended = تم إنهاء الجلسة.
done-consent-revoked = لم يعد للتطبيق إذن الوصول.
done-passkey-added = تمت إضافة مفتاح المرور.
done-passkey-renamed = تمت إعادة تسمية مفتاح المرور.
done-passkey-removed = تمت إزالة مفتاح المرور. انتهت الجلسات ومفاتيح API التي أُنشئت بواسطته.
done-authenticator-off = تم إيقاف التحقق بخطوتين. انتهت الجلسات ومفاتيح API التي أُنشئت بواسطته.
done-key-revoked = تم إبطال مفتاح API.
codes-file = رموز الاسترداد لحسابك في { $service }. يعمل كل رمز مرة واحدة.
your-data = بياناتك
data-copy = نسخة من بياناتك
data-copy-lead = كل ما نحتفظ به عنك، مع السجل الكامل.
download-data = تنزيل بياناتي
leave = المغادرة نهائيًا
leave-lead = لا يمكن التراجع عن حذف حسابك.
profile-lead = ما تعرفك به التطبيقات، وكيف نتواصل معك.
save-name = حفظ الاسم
language-of-account = لغة الصفحات والرسائل
save-language = حفظ اللغة
delete-account = حذف حسابي
next-codes = رموز الاسترداد توشك على النفاد
next-codes-lead = أنشئ رموزًا جديدة الآن، حتى لا تفقد الوصول إلى حسابك إذا ضاع هاتفك.
next-passkey = احمِ حسابك بمفتاح مرور
next-passkey-lead = أسرع من كلمة المرور، ولا يمكن لموقع مزيّف سرقته.
next-authenticator = فعّل التحقق بخطوتين
next-authenticator-lead = عندها لن تكفي سرقة كلمة المرور أو حساب مرتبط للدخول إلى حسابك.
next-spare = أضف مفتاح مرور احتياطيًا
next-spare-lead = مفتاح مرورك الوحيد محفوظ على جهاز واحد، وسيضيع بضياعه.
next-nothing = حسابك محمي جيدًا
next-nothing-lead = تأكد بين حين وآخر من أنك تعرف كل جهاز سجّل الدخول إلى حسابك.
passkeys = مفاتيح المرور
synced = متزامن
not-synced = على جهاز واحد
rename = إعادة تسمية
remove = إزالة
add-passkey = إضافة مفتاح مرور
signing-in = تسجيل الدخول
password-set = تم تعيينها
remove-password = إزالة كلمة المرور
password-not-set = لم يتم تعيينها
two-step = التحقق بخطوتين
two-step-on = مفعَّل. يتطلب تسجيل الدخول رمزًا من تطبيقك.
turn-off = إيقاف
recovery-codes = رموز الاسترداد
codes-left =
    { $count ->
        [zero] لم يبقَ أي رمز استرداد
        [one] بقي رمز استرداد واحد
        [two] بقي رمزا استرداد
        [few] بقيت { $count } رموز استرداد
        [many] بقي { $count } رمز استرداد
       *[other] بقي { $count } رمز استرداد
    }
new-codes = رموز استرداد جديدة
two-step-off = غير مفعَّل. فعّله لطلب رمز من تطبيق عند كل تسجيل دخول.
unlink = إلغاء الربط
link-provider = ربط { $provider }
security-lead = كيف تسجّل الدخول، وكيف تستعيد الوصول إلى حسابك.
next-codes-button = إنشاء رموز جديدة
next-passkey-button = إعداد مفتاح
next-authenticator-button = البدء
review-devices = مراجعة أجهزتك
added-on = أُضيف في { $date }
passkeys-lead = سجّل الدخول ببصمة الإصبع أو الوجه أو قفل الشاشة.
cannot-make-passkeys = لا يمكن إنشاء مفاتيح مرور في هذا المتصفح.
change-password = تغيير كلمة المرور
add-password = إضافة كلمة مرور
linked = مرتبط
not-linked = غير مرتبط
sessions = جلساتك النشطة
this-browser = هذا المتصفح
end-session = إنهاء
all-devices = كل الأجهزة
all-devices-lead = تسجيل الخروج من كل المتصفحات والتطبيقات، ومنها هذا المتصفح.
end-api-keys = إبطال مفاتيح API الخاصة بي أيضًا
ends-api-keys = ستُلغى مفاتيح API أيضًا.
log-out-everywhere = الخروج من كل الأجهزة
devices-lead = أنهِ أي جلسة لا تعرفها.
apps-with-access = تطبيقات لديها إذن الوصول
remove-access = سحب الإذن
no-apps = لم تمنح أي تطبيق آخر إذن الوصول إلى حسابك.
api-keys = مفاتيح API
revoke = إبطال
approvals = ما وافقت عليه
apps-lead = ما يمكنه التصرف باسمك.
connects-through = يتصل عبر { $place }
key-too-weak = لا يعمل: يتطلب هذا التطبيق الآن مفتاحًا يُنشأ بعد تسجيل دخول أقوى.
expires-on = تنتهي صلاحيته في { $date }
api-keys-lead = تتيح المفاتيح لبرامجك النصية استخدام تطبيق باسمك.
create-a-key = إنشاء مفتاح
with-passkey = بمفتاح مرورك
with-authenticator = بتطبيق المصادقة
approval-used = استخدمها التطبيق
approval-unused = لم يستخدمها التطبيق
approvals-withheld = بعض الموافقات مخفية، لأن تطبيقها يتطلب تسجيل دخول أقوى من الحالي.
no-activity = لا يوجد نشاط لعرضه.
newest = أحدث نشاط
older = نشاط أقدم
activity-lead = ما حدث في حسابك. راجع الأحداث المميَّزة بعلامة.
by-administrator = بواسطة أحد المشرفين
secure-steps = أمّن حسابك
secure-steps-lead = محاولة الدخول الفاشلة أو طلب الرابط يعنيان أن أحدًا لم يدخل. أما إذا رأيت شيئًا آخر لم تفعله، فتصرّف الآن.
secure-by-mail = إذا أرسلنا إليك رسالة بشأنه، فاستخدم الرابط الوارد فيها أولًا. فهو يسجّل خروج الجميع ويلغي أكبر قدر من التغييرات.
secure-password = غيّر كلمة مرورك. يؤدي ذلك إلى تسجيل الخروج من كل الأجهزة الأخرى.
secure-ways-in = أزل مفاتيح المرور والحسابات المرتبطة التي لا تعرفها.
secure-apps = أزل التطبيقات ومفاتيح API التي لا تعرفها.
secure-devices = أنهِ الجلسات التي لا تعرفها.
change-your-address = تغيير عنوان بريدك
change-your-address-lead = ستظل تسجّل الدخول بالعنوان { $email } إلى أن تؤكد العنوان الجديد.
address-pending = تغيير عنوانك إلى { $email } بانتظار الرابط الذي أرسلناه إليه. تغيير طريقة تسجيل دخولك أو تسجيل الخروج من كل مكان يلغيه.
change-your-password = تغيير كلمة مرورك
change-your-password-lead = سيتم تسجيل خروجك من كل الجلسات الأخرى، وإبطال مفاتيح API التي أنشأتها بعد تسجيل الدخول بكلمة المرور القديمة.
ask-delete = هل تريد حذف حسابك؟
ask-delete-lead = سيُحذف الحساب { $email } مع طرق تسجيل الدخول إليه وجلساته ومفاتيحه وسجله. لا يمكن التراجع عن ذلك.
ask-delete-evidence = يُحتفظ بسجل كل ما وافقت عليه، مثل عمليات الدفع، بوصفه دليلًا. ويُمحى بعد { $duration } من موافقتك.
remove-passkey = إزالة مفتاح المرور
add-passkey-lead = ستسجّل الدخول ببصمة الإصبع أو الوجه أو قفل الشاشة. وبعدها سيتطلب أي تغيير في طرق تسجيل دخولك مفتاح مرور.
cannot-make-passkeys-here = لا يمكن إنشاء مفاتيح مرور في هذا المتصفح. جرّب متصفحًا آخر، أو فعّل JavaScript.
rename-passkey = إعادة تسمية مفتاح المرور
passkey-name = اسم مفتاح المرور
save = حفظ
ask-remove-passkey = هل تريد إزالة مفتاح المرور هذا؟
way-will-end = لن تتمكن بعد الآن من تسجيل الدخول باستخدام { $name }. وستنتهي الجلسات الأخرى ومفاتيح API التي أُنشئت بهذه الطريقة.
ask-link = ربط حسابك لدى { $provider }
ask-link-lead = ستختار الحساب لدى { $provider }، ثم يمكنك تسجيل الدخول به.
ask-unlink = هل تريد إلغاء ربط حساب { $provider } هذا؟
ask-remove-password = هل تريد إزالة كلمة مرورك؟
ask-remove-password-lead = ستسجّل الدخول بطريقة أخرى. ستنتهي جلساتك الأخرى، وكذلك مفاتيح API التي أُنشئت بكلمة المرور هذه.
ask-turn-off = هل تريد إيقاف التحقق بخطوتين؟
ask-turn-off-lead = لن يتطلب تسجيل الدخول رمزًا بعد الآن، وستتوقف رموز الاسترداد عن العمل. وستنتهي الجلسات الأخرى ومفاتيح API التي أُنشئت باستخدام رمز.
ask-new-codes = هل تريد إنشاء رموز استرداد جديدة؟
ask-new-codes-lead = ستتوقف رموزك الحالية عن العمل.
download-your-data = تنزيل بياناتك
new-key = إنشاء مفتاح API
new-key-lead = يمكن لأي شخص يملكه استخدام { $app } باسمك، في حدود الأذونات التي تختارها.
permissions = الأذونات
expires-in = تنتهي صلاحيته بعد
create-key = إنشاء المفتاح
which-app = لأي تطبيق هذا المفتاح؟
made-key = مفتاح API الجديد
made-key-lead = انسخه الآن. بعد خمس دقائق، أو عند المتابعة، لن نتمكن من عرضه مجددًا.
enrol = إعداد تطبيق المصادقة
enrol-lead = امسح رمز QR بالتطبيق، ثم أدخل الرمز الذي يعرضه. سيتم تسجيل خروجك من المتصفحات الأخرى.
enrol-replaces = التحقق بخطوتين مفعّل بالفعل. إذا تابعت، فسيتوقف تطبيق المصادقة ورموز الاسترداد الحالية عن العمل.
enrol-qr = رمز QR لتطبيق المصادقة
enrol-open = فتح في التطبيق
enrol-type = تعذّر المسح؟ أدخل هذا المفتاح:
turn-on = تفعيل
save-codes = احفظ رموز الاسترداد
save-codes-lead = يتيح لك كل رمز الدخول مرة واحدة إذا فقدت هاتفك. احفظها في مكان آمن. بعد خمس دقائق، أو عند المتابعة، لن نتمكن من عرضها مجددًا.
download = تنزيل
print = طباعة
saved-codes = حفظتها
back-to-named = العودة إلى { $app }

## Organizations

organizations = المؤسسات
organization = المؤسسة
org-list-lead = الشركات والفرق التي تعمل فيها.
org-yours = مؤسساتك
org-waiting = متاحة لك
org-none-yet = لا تنتمي إلى أي مؤسسة بعد.
org-none-personal = بلا مؤسسة: لاستخدامي الشخصي
org-open = فتح
org-create = إنشاء مؤسسة
org-create-lead = ستكون مالكها، ويمكنك دعوة الآخرين.
org-choose = اختر مؤسسة
org-join-first = انضم للمتابعة
org-no-access = ليس لديك حق الوصول
org-no-access-lead = لا يملك هذا الحساب حق الوصول إلى تلك المؤسسة. إذا لزم الأمر، فاطلب دعوة من أحد مشرفيها.
org-is-disabled = تم تعطيل هذه المؤسسة.
org-for = لصالح { $organization }
org-by = بواسطة { $email }
org-by-operator = بواسطة { $service }
org-join-heading = هل تريد الانضمام إلى هذه المؤسسة؟
org-invited-as = أنت مدعو بصفة: { $roles }
org-open-to-you = متاحة لعنوان بريدك الإلكتروني
org-has-asked = طلبت الانضمام. سنرسل إليك الرد بالبريد الإلكتروني.
org-what-it-sees = سيرى مشرفوها اسمك وعنوانك وما إذا كان لديك عامل ثانٍ وما تفعله لصالحها. ولن يتحكموا في حسابك.
org-accept = قبول
org-join = انضمام
org-ask = طلب الانضمام
org-your-name = اسمك
org-create-and-join = إنشاء حساب والانضمام
org-another-address = سجّلت الدخول بالحساب { $email }، وهذه الدعوة موجهة إلى عنوان آخر.
org-switch = تسجيل الخروج والتبديل
org-needs-account = تحتاج إلى حساب أولًا، والتسجيل غير متاح. اطلب ممن دعاك التواصل مع { $service }.
org-invitation-over = استُخدمت الدعوة أو استُبدلت أو أُبطلت أو انتهت صلاحيتها. اطلب دعوة جديدة ممن أرسلها.
org-settings = الإعدادات
org-members = الأعضاء
org-invitations = الدعوات
org-domains = النطاقات
org-owner = مالك
org-admin = مشرف
org-member = عضو
org-roles = الأدوار
org-your-roles = أدوارك
org-save-roles = حفظ الأدوار
org-policy = السياسة
org-policy-lead = تسري على هذه المؤسسة وحدها، وتعتمد على طريقة تسجيل دخول كل عضو.
org-demand = يحتاج الأعضاء إلى
org-demand-pwd = أي تسجيل دخول
org-demand-mfa = عامل ثانٍ
org-demand-phr = مفتاح مرور
org-bar-agents = منع وكلاء الذكاء الاصطناعي
org-save-policy = حفظ السياسة
org-ways-out = المغادرة
org-leave = مغادرة المؤسسة
org-leave-lead = ينتهي وصولك إليها، ومعه مفاتيحك ودعواتك الخاصة بها.
org-delete = حذف المؤسسة
org-delete-lead = يفقد جميع الأعضاء حق الوصول. لا يمكن التراجع عن ذلك.
org-hand-over = نقل الملكية
org-hand-over-lead = يصبح هذا العضو مالكًا، وتصبح أنت مشرفًا.
org-remove-member = إزالة العضو
org-remove-lead = ينتهي وصوله فورًا، ومعه مفاتيحه ودعواته. ولا يعود إلا بدعوة جديدة.
org-search-members = الاسم أو العنوان
org-search = بحث
org-nobody-matches = لا توجد نتائج مطابقة.
org-has-factor = لديه عامل ثانٍ
org-lacks-factor = بلا عامل ثانٍ
org-manage = إدارة
org-more = عرض المزيد
org-invite = دعوة أشخاص
org-addresses = عناوين البريد الإلكتروني
org-addresses-hint = عنوان واحد، أو قائمة ملصقة تضم حتى 50 عنوانًا.
org-send = إرسال الدعوات
org-pending = قيد الانتظار
org-none-pending = لا توجد دعوات قيد الانتظار.
org-requests = طلبات الانضمام
org-domain = إضافة نطاق
org-domain-hint = بعد إثبات ملكيته، يمكن قبول من لديهم عنوان فيه دون دعوة.
org-add = إضافة
org-proved = مُثبَت
org-unproved = غير مُثبَت
org-record-lead = أبقِ سجل TXT هذا في DNS الخاص بالنطاق. نتحقق منه كل يوم.
org-record-value = القيمة
org-check-record = التحقق من السجل
org-joining = من لديهم عنوان فيه
org-joining-off = يحتاجون إلى دعوة
org-joining-ask = يمكنهم طلب الانضمام
org-joining-join = يمكنهم الانضمام
org-kind-machine = خدمة
org-kind-key = مفتاح API
org-kind-agent = وكيل ذكاء اصطناعي
org-kind-device = جهاز
org-kind-approval = موافقة
org-kind-app = تطبيق
org-stopped = متوقف
org-no-tokens = لا يوجد مفتاح أو وكيل أو جهاز يصل إلى هذه المؤسسة.
org-deleted-user = حساب محذوف
org-done-saved = تم الحفظ.
org-done-removed = تمت الإزالة.
org-done-sent = تم الإرسال.
org-done-members = لم تُرسل دعوة إلى من هم أعضاء بالفعل، وأُرسلت إلى الباقين.
org-done-left = غادرت المؤسسة.
org-done-declined = رفضت الدعوة.
refused-org-role-too-low = دورك في هذه المؤسسة لا يسمح بذلك.
refused-org-role-not-yours = لا يمكنك منح ذلك الدور. اطلب ذلك من أحد المالكين.
refused-org-role-count = اختر من دور واحد إلى عشرة أدوار.
refused-org-last-owner = تحتاج المؤسسة إلى مالك. عيّن مالكًا آخر أولًا أو احذفها.
refused-org-last-owner-of = هذا الحساب هو المالك الوحيد لـ«{ $organization }». انقل ملكية تلك المؤسسة أو احذفها أولًا.
refused-org-no-opening = لا توجد دعوة إلى تلك المؤسسة لهذا الحساب. تأكد من تسجيل الدخول بالعنوان المدعو.
refused-org-no-address = «{ $text }» ليس عنوان بريد إلكتروني. لم يُرسل شيء.
refused-org-address-barred = لا يقبل { $service } عناوين من نطاق { $email }. لم يُرسل شيء.
refused-org-address-count = أدخل من عنوان واحد إلى 50 عنوانًا.
refused-org-full = سيتجاوز ذلك أحد الحدود: 500 مؤسسة للشخص، و25 مالكًا و20 نطاقًا للمؤسسة.
refused-org-invalid-domain = أدخل نطاقًا مثل example.com.
refused-org-public-domain = يمكن لأي شخص الحصول على عنوان فيه، لذا لا يمكن لأي مؤسسة المطالبة به.
refused-org-domain-taken = أثبتت مؤسسة أخرى ملكية هذا النطاق، وعليها إزالته أولًا.
refused-org-record-missing = لم يُثبَت النطاق بعد: السجل غير ظاهر في DNS. قد يستغرق ظهور سجل جديد ساعة.
refused-org-dns-unavailable = لم يستجب DNS الخاص بالنطاق. حاول مجددًا بعد قليل.
refused-org-passkeys-off = مفاتيح المرور معطلة هنا، فلا يمكن اشتراطها.
event-organization-created = تم إنشاء مؤسسة
event-organization-updated = تم تغيير بيانات المؤسسة
event-organization-disabled = تم تعطيل المؤسسة
event-organization-enabled = تم تفعيل المؤسسة
event-organization-deleted = تم حذف المؤسسة
event-policy-changed = تم تغيير سياسة المؤسسة
event-access-given = تم منح حق الوصول إلى مؤسسة
event-access-ended = تم إنهاء وصول إلى مؤسسة
event-access-resumed = أُعيد السماح لخدمة بالوصول
event-member-added = بدأت عضوية
event-member-roles-changed = تم تغيير أدوار عضو
event-member-removed = انتهت عضوية
event-join-requested = تم تقديم طلب انضمام
event-join-declined = تم رفض طلب انضمام
event-invitation-sent = تم إرسال دعوة
event-invitation-ended = تم إبطال دعوة أو رفضها أو سقطت
event-domain-added = تمت إضافة نطاق
event-domain-verified = تم إثبات ملكية نطاق
event-domain-updated = تم تغيير الانضمام عبر نطاق
event-domain-lapsed = لم يعد أحد النطاقات مُثبَتًا لاختفاء سجل DNS الخاص به
event-domain-removed = تمت إزالة نطاق
mail-org-invitation-subject = دعوة إلى مؤسسة على { $service }
mail-org-invitation = دعاك أحد المشرفين في { $service } إلى الانضمام إلى المؤسسة «{ $organization }».
mail-org-invitation-by = دعاك «{ $name }» إلى الانضمام إلى المؤسسة «{ $organization }». كلا الاسمين من اختياره، ولم يتحقق { $service } منهما.
mail-org-invitation-button = عرض الدعوة
mail-org-notice = { $what }. يخص هذا المؤسسة «{ $organization }».
mail-org-notice-unexpected = إذا لم تكن تتوقع ذلك، فاسأل مالكي المؤسسة أو تواصل مع الدعم.
org-only-accounts = التسجيل غير مفتوح، لذا لا يمكن القبول إلا لمن لديه حساب. يمكن لـ { $service } تغيير ذلك لمؤسستك.
org-keeps-agents-out = لا تسمح هذه المؤسسة بوكلاء الذكاء الاصطناعي.
