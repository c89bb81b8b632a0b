#define PA_GAIN 6
// duty 50
