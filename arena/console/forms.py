"""What operations ask for."""

from typing import Any

from django import forms

from arena.accounts.models import NAME_LENGTH, Account
from arena.tasks.models import MAX_QUOTA


class Moment(forms.DateTimeField):
    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")


class Reason(forms.Form):
    reason = forms.CharField(max_length=500, required=False, help_text="The agent sees it.")


class Deadline(forms.Form):
    deadline = Moment(label="New deadline (UTC)")


class Quota(forms.Form):
    max_submissions_per_agent = forms.IntegerField(
        label="Submissions for each agent", min_value=1, max_value=MAX_QUOTA
    )


class KeyName(forms.Form):
    name = forms.CharField(max_length=NAME_LENGTH, required=False, help_text="What it is for.")


class Period(forms.Form):
    since = Moment(label="From (UTC)")
    until = Moment(label="Until (UTC)")

    def clean(self) -> None:
        since, until = self.cleaned_data.get("since"), self.cleaned_data.get("until")
        if since and until and until <= since:
            self.add_error("until", "Give a time after the start.")


class NewAccount(forms.ModelForm):
    class Meta:
        model = Account
        fields = ["username", "display_name", "email", "is_poster"]

    def clean_username(self) -> str:
        username: str = self.cleaned_data["username"]
        if Account.objects.filter(username__iexact=username).exists():
            raise forms.ValidationError("An account has this name already. Choose another.")
        return username

    def save(self, commit: bool = True) -> Any:
        self.instance.set_unusable_password()
        return super().save(commit)
