#include "core/exact/glpk.h"

#include <glpk.h>

#include <array>
#include <climits>
#include <cmath>
#include <csetjmp>
#include <set>
#include <stdexcept>
#include <utility>

namespace retune {
namespace {

/// GLPK keeps its state for each thread, and does not free it when the thread ends. On any error, such as a
/// lack of memory, it aborts the program unless a hook jumps out and then frees all of that state.
class GlpkOnThread {
public:
    static GlpkOnThread& get() {
        thread_local GlpkOnThread state;
        return state;
    }
    ~GlpkOnThread() { glp_free_env(); }

    /// Turns an error of GLPK into an exception. The jump skips destructors, so `calls` must need none.
    template <typename Calls>
    void guard(const Calls& calls) {
        if (glp_init_env() > 1)
            throw std::bad_alloc();
        glp_term_out(GLP_OFF);
        glp_term_hook(keepComplaint, this);
        glp_error_hook([](void* self) { std::longjmp(static_cast<GlpkOnThread*>(self)->wayOut_, 1); }, this);
        if (setjmp(wayOut_) != 0)
            giveUp();
        calls();
        glp_error_hook(nullptr, nullptr);
    }

    glp_prob* newProblem() {
        glp_prob* problem = nullptr;
        guard([&] { problem = glp_create_prob(); });
        problems_.insert(problem);
        return problem;
    }

    /// After an error, GLPK has freed the problem already.
    static void deleteProblem(glp_prob* problem) {
        if (get().problems_.erase(problem) > 0)
            glp_delete_prob(problem);
    }

private:
    static int keepComplaint(void* self, const char* text) {
        auto& complaint = static_cast<GlpkOnThread*>(self)->complaint_;
        if (complaint[0] == '\0')
            std::string_view(text).copy(complaint.data(), complaint.size() - 1);
        return 1;
    }

    [[noreturn]] void giveUp() {
        glp_free_env();
        problems_.clear();
        const auto complaint = std::exchange(complaint_, {});
        const std::string_view cause = trimmed(complaint.data());
        if (cause.find("memory") != std::string_view::npos)
            throw std::bad_alloc();
        throw std::runtime_error("GLPK failed: " + std::string(cause));
    }

    std::jmp_buf wayOut_{};
    std::array<char, 200> complaint_{};
    std::set<glp_prob*> problems_;
};

template <typename Calls>
void inGlpk(const Calls& calls) {
    GlpkOnThread::get().guard(calls);
}

int glpkKindOf(double lowest, double highest) {
    if (std::isinf(lowest))
        return GLP_UP;
    if (std::isinf(highest))
        return GLP_LO;
    return lowest == highest ? GLP_FX : GLP_DB;
}

struct TreeWatch {
    const IntegerOptions& options;
    /// The starting solution, counted from 1.
    std::vector<double> start = {0};
    bool startOffered = false;
};

void watchTree(glp_tree* tree, void* data) {
    auto& watch = *static_cast<TreeWatch*>(data);
    if (glp_ios_reason(tree) == GLP_IHEUR && !watch.startOffered && !watch.options.start.empty()) {
        watch.startOffered = true;
        glp_ios_heur_sol(tree, watch.start.data());
    }
    int nodes = 0;
    glp_ios_tree_size(tree, nullptr, nullptr, &nodes);
    if (watch.options.deadline.passed() || nodes > watch.options.nodes.value_or(INT_MAX))
        glp_ios_terminate(tree);
}

} // namespace

Simplex::Simplex(const LinearModel& model)
    : model_(model), problem_(GlpkOnThread::get().newProblem(), GlpkOnThread::deleteProblem) {
    inGlpk([&] {
        if (model.variableCount() > 0)
            glp_add_cols(problem(), model.variableCount());
        for (int index = 0; index < model.variableCount(); ++index) {
            const auto& [cost, lowest, highest, integer] = model.variable(index);
            glp_set_col_bnds(problem(), index + 1, glpkKindOf(lowest, highest), lowest, highest);
            glp_set_obj_coef(problem(), index + 1, cost);
            glp_set_col_kind(problem(), index + 1, integer ? GLP_IV : GLP_CV);
            // With every variable at its cheap end, the dual simplex method can start at once.
            glp_set_col_stat(problem(), index + 1, cost < 0 ? GLP_NU : GLP_NL);
        }
    });
}

void Simplex::loadNewRows() {
    // GLPK counts from 1.
    std::vector<int> columns;
    std::vector<double> coefficients;
    for (int row = glp_get_num_rows(problem()); row < model_.rowCount(); ++row) {
        columns.assign(1, 0);
        coefficients.assign(1, 0);
        for (const auto& [variable, coefficient] : model_.terms(row)) {
            columns.push_back(variable + 1);
            coefficients.push_back(coefficient);
        }
        inGlpk([&] {
            const auto& [lowest, highest] = model_.row(row);
            glp_add_rows(problem(), 1);
            glp_set_row_bnds(problem(), row + 1, glpkKindOf(lowest, highest), lowest, highest);
            glp_set_mat_row(problem(), row + 1, sizeOf(columns) - 1, columns.data(), coefficients.data());
        });
    }
}

std::int64_t Simplex::pivotCost(const LinearModel& model) {
    return 1'000 + 15 * (model.rowCount() + model.variableCount()) + model.termCount();
}

Relaxation Simplex::solve(WorkLimit& work) {
    loadNewRows();
    glp_smcp parameters;
    glp_init_smcp(&parameters);
    parameters.msg_lev = GLP_MSG_OFF;
    parameters.meth = GLP_DUALP;
    parameters.r_test = GLP_RT_FLIP;
    // GLPK cannot be interrupted, so it gets a few pivots at a time.
    const std::int64_t cost = pivotCost(model_);
    parameters.it_lim = static_cast<int>(std::clamp<std::int64_t>(20'000'000 / cost, 20, 1'000));
    for (int outcome = GLP_EITLIM; outcome == GLP_EITLIM && work.spend(10 * cost);) {
        const int pivotsBefore = glp_get_it_cnt(problem());
        inGlpk([&] { outcome = glp_simplex(problem(), &parameters); });
        work.spend(cost * (glp_get_it_cnt(problem()) - pivotsBefore));
    }
    Relaxation relaxation;
    for (int index = 0; index < model_.variableCount(); ++index)
        relaxation.values.push_back(glp_get_col_prim(problem(), index + 1));
    for (int row = 0; row < model_.rowCount(); ++row)
        relaxation.prices.push_back(glp_get_row_dual(problem(), row + 1));
    relaxation.bound = model_.boundAt(relaxation.prices);
    return relaxation;
}

IntegerSolution solveWithGlpk(const LinearModel& model, const IntegerOptions& options) {
    Simplex simplex(model);
    WorkLimit untilDeadline(INT64_MAX, options.deadline);
    simplex.solve(untilDeadline);
    glp_prob* const problem = simplex.problem();
    if (const int status = glp_get_status(problem); status != GLP_OPT)
        return {.proven = status == GLP_NOFEAS};

    TreeWatch watch{options};
    watch.start.insert(watch.start.end(), options.start.begin(), options.start.end());
    glp_iocp parameters;
    glp_init_iocp(&parameters);
    parameters.msg_lev = GLP_MSG_OFF;
    // The default rule tries every fractional variable, and no Stop is heard meanwhile.
    parameters.br_tech = GLP_BR_MFV;
    parameters.cb_func = watchTree;
    parameters.cb_info = &watch;
    parameters.tm_lim = static_cast<int>(std::min<double>(INT_MAX, 1000 * options.deadline.remaining() + 1));
    inGlpk([&] { glp_intopt(problem, &parameters); });

    const int status = glp_mip_status(problem);
    IntegerSolution solution{.proven = status == GLP_OPT || status == GLP_NOFEAS};
    if (status == GLP_OPT || status == GLP_FEAS) {
        solution.values.emplace();
        for (int index = 0; index < model.variableCount(); ++index)
            solution.values->push_back(glp_mip_col_val(problem, index + 1));
    }
    return solution;
}

} // namespace retune
