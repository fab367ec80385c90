#include <utility>

#include "enumerators/bounds/method.hpp"

namespace mbt::bounds {
namespace {

class GeneralMethod : public Method {
 public:
  explicit GeneralMethod(std::shared_ptr<const Instance> instance)
      : instance_(std::move(instance)) {}

  bool is_easy() const override { return instance_->size() <= 12; }

  std::optional<Answer> optimum(Patience patience) override {
    if (patience == Patience::Brief) return std::nullopt;
    return answer_of_optimum(instance_, optimal_cost(*instance_));
  }

  Efforts efforts() const override { return {0, 0, 0}; }
  std::optional<Answer> bounds(int /*effort*/) override { return std::nullopt; }

 private:
  std::shared_ptr<const Instance> instance_;
};

}  // namespace

std::unique_ptr<Method> general_method(std::shared_ptr<const Instance> instance) {
  return std::make_unique<GeneralMethod>(std::move(instance));
}

}  // namespace mbt::bounds
