"""Properties that allow a refusal, and so must also be answered often enough."""

from hypothesis import Phase, given, settings
from hypothesis import strategies as st


def for_all(*strategies, least_share, shrinks=True):
    """Makes a test of a property that returns whether rfcheck gave a real answer."""

    def decorate(holds):
        def test(project):
            answered = []

            @settings(phases=[Phase.generate, Phase.shrink] if shrinks else [Phase.generate])
            @given(st.tuples(*strategies))
            def run(drawn):
                answered.append(holds(project, *drawn))

            run()
            print(f"{sum(answered)} of {len(answered)} were answered")
            assert sum(answered) >= least_share * len(answered)

        return test

    return decorate
