from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Bucket",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("board", models.CharField(max_length=100)),
                ("shift", models.SmallIntegerField()),
                ("prefix", models.BigIntegerField()),
                ("entries", models.IntegerField()),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("board", "shift", "prefix"), name="bucket_unique"
                    )
                ],
            },
        ),
    ]
